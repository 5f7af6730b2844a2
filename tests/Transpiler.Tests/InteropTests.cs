namespace Transpiler.Tests;

/// <summary>Bindings have no .NET side to compare with, so these state the expected JavaScript behaviour.</summary>
public sealed class InteropTests
{
    [Test]
    public void External_members_are_camel_cased_unless_named() =>
        Assert.That(
            Snippet.Run(
                """
                [External, Name("URL")] class Address
                {
                    public extern Address(string text);
                    public extern string Pathname { get; set; }
                    [Name("toJSON")] public extern string Print();
                }
                static class Program
                {
                    static void Run()
                    {
                        var url = new Address("https://a.invalid/x");
                        url.Pathname += "y";
                        Out.Log(url.Print(), 1, true);
                    }
                }
                """
            ),
            Is.EqualTo(new[] { "https://a.invalid/xy 1 true" })
        );

    [Test]
    public void Globals_and_imports_are_not_shadowed_by_locals() =>
        Assert.That(
            Snippet.Run(
                """
                [External, GlobalMethods] static class Global
                {
                    public static extern double ParseInt(string text, int radix = 2);
                }
                [External, Import("node:path")] static class Paths
                {
                    public static extern string Basename(string path);
                }
                [External, Import("node:events")] class Emitter { public extern int GetMaxListeners(); }
                static class Program
                {
                    static void Run()
                    {
                        var parseInt = "12";
                        var basename = "a/b";
                        Out.Log(Global.ParseInt(parseInt), Paths.Basename(basename), new Emitter().GetMaxListeners());
                    }
                }
                """
            ),
            Is.EqualTo(new[] { "12 b 10" })
        );

    [Test]
    public void A_template_evaluates_each_argument_once_and_in_order() =>
        Assert.That(
            Snippet.Run(
                """
                [External] static class Js
                {
                    [Template("{b} * {b} - {a}")] public static extern double Mix(double a, double b);
                }
                static class Program
                {
                    static double Seen(double value)
                    {
                        Out.Log(value);
                        return value;
                    }
                    static void Run() => Out.Log(2 * Js.Mix(Seen(1) + 1, Seen(3)));
                }
                """
            ),
            Is.EqualTo(new[] { "1", "3", "14" })
        );

    [Test]
    public void Object_literals_are_plain_and_undefined_becomes_null() =>
        Assert.That(
            Snippet.Run(
                """
                [External, Name("JSON")] static class Json
                {
                    public static extern string Stringify(object value);
                    public static extern string? Missing { get; }
                }
                [ObjectLiteral] record Row(string? Name) { public int? Size { get; init; } }
                [ObjectLiteral] class Options
                {
                    public int? Size { get; init; }
                    [Name("aria-label")] public string? Label { get; init; }
                }
                static class Program
                {
                    static void Run() =>
                        Out.Log(Json.Stringify(new Row(Json.Missing)), Json.Stringify(new Options { Label = "x" }));
                }
                """
            ),
            Is.EqualTo(new[] { """{"size":null,"name":null} {"aria-label":"x"}""" })
        );

    [Test]
    public void A_stack_trace_points_into_the_csharp()
    {
        var stack = Snippet.Run(
            """
            static class Program { static void Run() {
            var reason = "broken";

            throw new InvalidOperationException(reason); } }
            """
        );
        Assert.That(stack, Has.Some.Contain("Snippet.cs:4:1"));
    }
}
