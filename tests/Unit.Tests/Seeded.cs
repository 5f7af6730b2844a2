using CsCheck;

namespace Tracker.Tests;

internal static class Seeded
{
    /// <summary>The same values in every run. CsCheck's own seed fixes only the first.</summary>
    public static IEnumerable<T> Values<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(1, 2026);
        return [.. Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out var _))];
    }
}
