using Tracker.Harness.StandIn;
using Tracker.Metrics.Posts;

namespace Tracker.Harness.Bench;

/// <summary>Runs the measures side by side, and prints medians and ratios against their targets.</summary>
public static class Benchmarks
{
    private static readonly Dictionary<string, Func<StandInServer, Task>> Parts = new()
    {
        ["page"] = PageCost.Measure,
        ["heap"] = PageCost.MeasureHeap,
        ["store"] = StoreCost.Measure,
        ["files"] = FileCost.Measure,
        ["memory"] = FileCost.MeasureMemory,
        ["sync"] = SyncCost.Measure,
    };

    public static async Task Run(string? only)
    {
        if (only is not null && !Parts.ContainsKey(only))
            throw new InvalidOperationException($"The parts are {string.Join(", ", Parts.Keys)}.");
        Console.WriteLine(
            $"{Environment.ProcessorCount} cores, {System.Runtime.InteropServices.RuntimeInformation.OSDescription}"
        );
        var (content, tap) = (
            new FileInfo(Path.Combine(Repository.Dist, "content.js")).Length,
            new FileInfo(Path.Combine(Repository.Dist, "page-tap.js")).Length
        );
        Judge("Script in TikTok's pages", (content + tap) / 1000.0, 30, " KB");
        Judge("  the page tap", tap / 1000.0, 3, " KB");
        await using var server = await StandInServer.Start();
        foreach (var (_, measure) in Parts.Where(part => (only ?? part.Key) == part.Key))
            await measure(server);
    }

    public static double Median(this IEnumerable<double> samples) => Derived.Median([.. samples], 1).Value!.Value;

    public static void Note(string what, double value, string unit) =>
        Console.WriteLine($"{what, -58}{value, 9:0.0}{unit}");

    public static void Judge(string what, double value, double most, string unit = "×") =>
        Console.WriteLine(
            $"{what, -58}{value, 9:0.00}{unit, -4} at most {most + unit, -7} {(value <= most ? "met" : "MISSED")}"
        );

    public static async Task<double[]> Medians(int rounds, params Func<int, Task<double>>[] measures) =>
        [.. (await Samples(rounds, measures)).Select(Median)];

    /// <summary>
    /// Takes the samples of several measures in turn, so that a slow moment of the machine hits them all. The first
    /// round only warms up.
    /// </summary>
    public static async Task<double[][]> Samples(int rounds, params Func<int, Task<double>>[] measures)
    {
        var samples = measures.Select(_ => new List<double>()).ToList();
        for (var round = 0; round <= rounds; round++)
        {
            foreach (var (measure, taken) in measures.Zip(samples))
                taken.Add(await measure(round));
        }

        return [.. samples.Select(taken => taken.Skip(1).ToArray())];
    }
}
