namespace Foodi.Domain.Requests;

/// <summary>One thing a person or a program can do. A use case holds no state, and is registered by this mark.</summary>
internal interface IUseCase;
