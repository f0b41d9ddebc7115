namespace Foodi.Domain.Tests.Requests;

public sealed class FieldErrorsTests
{
    [Theory]
    [InlineData("chef@example.com", true)]
    [InlineData(" o'brien+stock@mail.example.co.uk ", true)]
    [InlineData("chef", false)]
    [InlineData("Chef <chef@example.com>", false)]
    [InlineData("a@example.com, b@example.com", false)]
    [InlineData("chef@example.com\r\nBcc: other@example.com", false)]
    [InlineData("chef..x@example.com", false)]
    [InlineData("chef@example..com", false)]
    public void Only_a_plain_address_is_an_email(string text, bool accepted)
    {
        var errors = new FieldErrors();

        errors.Email("email", text);

        Assert.Equal(accepted, !errors.Any);
    }

    [Fact]
    public void A_search_ignores_case_and_accents_and_survives_broken_text()
    {
        Assert.Equal("creme fraiche cr-1", SearchWords.Of("Crème Fraîche", "CR-1"));
        Assert.Equal("a\uFFFDb", SearchWords.Of("a\uD800\0\uFFFEb"));
    }
}
