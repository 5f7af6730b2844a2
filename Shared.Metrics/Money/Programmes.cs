namespace Tracker.Metrics.Money;

/// <param name="Number">TikTok's. Its names come translated, so Tracker goes by this.</param>
/// <param name="Column">In exports.</param>
public sealed record Programme(int Number, string Name, string Column);

/// <summary>The ways in which TikTok pays creators.</summary>
public static class Programmes
{
    public static Programme[] Known =>
        [
            new(9, "Creator Rewards", "creatorRewards"),
            new(1, "Video gifts", "videoGifts"),
            new(7, "LIVE", "live"),
            new(11, "TikTok Shop", "shop"),
            new(12, "Work with artists", "artists"),
        ];

    public static string NameOf(int number) =>
        Known.FirstOrDefault(programme => programme.Number == number)?.Name ?? $"Programme {number}";
}
