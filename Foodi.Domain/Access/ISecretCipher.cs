namespace Foodi.Domain.Access;

/// <summary>Encrypts the secrets that Foodi must be able to read again, such as a till's token.</summary>
internal interface ISecretCipher
{
    /// <param name="purpose">
    /// What is encrypted for one purpose cannot be decrypted for another. It is stored data.
    /// </param>
    string Encrypt(string secret, string purpose = "stored");

    /// <returns>Null if it was altered, or if the key that it was encrypted with is gone.</returns>
    string? Decrypt(string encrypted, string purpose = "stored");
}
