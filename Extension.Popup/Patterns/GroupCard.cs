using Tracker.Browser.Bindings;
using Tracker.Metrics.Patterns;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Patterns;

/// <summary>The groups of one question. Only those that passed the test are ranked and coloured.</summary>
public static class GroupCard
{
    private const int MostShown = 8;

    /// <summary>Null if no group has enough posts to be tested.</summary>
    public static View? Draw(string id, string title, PatternReport report, string question)
    {
        var tested = report.Patterns.Where(pattern => pattern.Question == question).ToList();
        if (tested.Count == 0)
            return null;

        var clear = tested.Where(pattern => pattern.Verdict != Verdicts.Unclear);
        var unclear = tested
            .Where(pattern => pattern.Verdict == Verdicts.Unclear)
            .OrderByDescending(pattern => pattern.Posts);
        var bars = clear.Concat(unclear).Take(MostShown).Select(BarOf);
        var basis =
            tested.Count > MostShown
                ? Say("{shown} of {total} tested", Formats.Number(MostShown), Formats.Number(tested.Count))
                : null;
        var how =
            Say("A bar is as long as its number of posts. A grey one did no better or worse than chance explains.")
            + " "
            + FindingsCard.How;
        return Cards.Card(id, new CardHead(title, basis, how), Bars.Across([.. bars]));
    }

    private static Bar BarOf(Pattern pattern) =>
        new(
            Sentences.NameOf(pattern),
            pattern.Posts,
            pattern.Verdict == Verdicts.Unclear ? "" : Formats.Times(pattern.Lift)
        )
        {
            Detail = Formats.Posts(pattern.Posts),
            IsMuted = pattern.Verdict == Verdicts.Unclear,
            IsBad = pattern.Verdict == Verdicts.Worse,
        };
}
