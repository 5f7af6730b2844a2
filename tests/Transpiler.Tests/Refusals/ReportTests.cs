namespace Transpiler.Tests.Refusals;

public sealed class ReportTests
{
    [Test]
    public void One_build_reports_every_refusal_and_writes_nothing()
    {
        var translation = Snippet.Translate("class A { void Go() {\nbyte a = 1;\nfloat b = 2;\n} }");
        Assert.That(
            translation.Errors.Select(error => error[..15]),
            Is.EqualTo(new[] { "Snippet.cs(2,6)", "Snippet.cs(3,7)" })
        );
        Assert.That(translation.Files, Is.Empty);
    }

    [Test]
    public void Invalid_csharp_gets_the_compilers_own_error() =>
        Assert.That(
            Snippet.Translate("class A {\nint Go() => \"text\"; }").Errors.Single(),
            Does.StartWith("Snippet.cs(2,13): error CS0029")
        );

    [Test]
    public void A_missing_entry_point_is_named() =>
        Assert.That(
            Translator.Translate([], [new("main", "No.Such.Method")]).Errors.Single(),
            Does.Contain("No.Such.Method")
        );
}
