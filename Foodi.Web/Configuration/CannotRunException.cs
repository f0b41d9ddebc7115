namespace Foodi.Web.Configuration;

/// <summary>Something the operator has to put right. It ends the program with its message and no stack trace.</summary>
internal sealed class CannotRunException(string message) : Exception(message);
