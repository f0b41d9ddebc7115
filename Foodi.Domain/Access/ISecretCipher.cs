namespace Foodi.Domain.Access;

/// <summary>Encrypts the secrets that Foodi must be able to read again, such as a till's token.</summary>
internal interface ISecretCipher
{
    string Encrypt(string secret);

    /// <returns>Null if the key that it was encrypted with is gone.</returns>
    string? Decrypt(string encrypted);
}
