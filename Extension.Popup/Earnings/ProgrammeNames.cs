using Tracker.Metrics.Earnings;
using Tracker.Metrics.Money;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Earnings;

/// <summary>The ways in which TikTok pays, in the user's language. LIVE and TikTok Shop are brands.</summary>
public static class ProgrammeNames
{
    public static string Of(ProgrammeEarnings earnings) =>
        Programmes.Known.FirstOrDefault(known => known.Number == earnings.Programme)?.Column switch
        {
            null => Say("Programme {number}", $"{earnings.Programme}"),
            "creatorRewards" => Say("Creator Rewards"),
            "videoGifts" => Say("Video gifts"),
            "artists" => Say("Work with artists"),
            _ => earnings.Name,
        };
}
