using System.Diagnostics;

namespace Transpiler.Tests.Differential;

/// <summary>
/// Generates programs and compares what they do on .NET and on V8. TRACKER_FUZZ_SEED is the first seed, and with
/// TRACKER_FUZZ_MINUTES the test goes on for that long, past any differences, which it prints as it finds them.
/// </summary>
public sealed class DifferentialTests
{
    private const int ProgramsInBatch = 40;

    [Test]
    public void Generated_programs_do_the_same_on_dotnet_and_on_v8()
    {
        var firstSeed = Setting("TRACKER_FUZZ_SEED");
        var duration = TimeSpan.FromMinutes(Setting("TRACKER_FUZZ_MINUTES"));
        var clock = Stopwatch.StartNew();
        var (differences, refusals, count) = (new List<string>(), new List<string>(), 0);
        do
        {
            var found = new Batch(firstSeed + count, ProgramsInBatch).Compare();
            differences.AddRange(found.Differences);
            refusals.AddRange(found.Refusals);
            count += ProgramsInBatch;
            var tally = $"{count} programs from seed {firstSeed}: {differences.Count} differ, {refusals.Count} refused";
            if (duration > TimeSpan.Zero)
                TestContext.Progress.WriteLine(string.Join('\n', [.. found.Differences, .. found.Refusals, tally]));
        } while (clock.Elapsed < duration);

        Assert.That(differences.Count, Is.Zero, () => string.Join("\n\n", differences.Take(3)));
        Assert.That(refusals.Count, Is.LessThanOrEqualTo(count / 20), () => string.Join('\n', refusals.Take(20)));
    }

    [Test]
    public void A_seed_always_gives_the_same_program_and_the_next_seed_another()
    {
        Assert.That(new Generator(7).Program(), Is.EqualTo(new Generator(7).Program()));
        Assert.That(
            new Generator(8).Program().Replace("Program8", "Program7"),
            Is.Not.EqualTo(new Generator(7).Program())
        );
    }

    private static int Setting(string name) =>
        int.TryParse(Environment.GetEnvironmentVariable(name), out var value) ? value : 0;
}
