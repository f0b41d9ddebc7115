namespace Foodi.Domain.Reading;

/// <summary>A file that cannot be read, for a reason that its message gives the user.</summary>
internal sealed class UnreadableException(string message) : Exception(message);
