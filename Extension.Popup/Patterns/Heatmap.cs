using Tracker.Browser.Bindings;
using Tracker.Metrics.Patterns;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Patterns;

/// <summary>How many posts went out in each three-hour block of each weekday.</summary>
public sealed class Heatmap(PatternReport report)
{
    private readonly int _most = report.PostsByTime.Max(blocks => blocks.Max());

    private static string Title => Say("When posts went out");

    public static string BlockName(int block) => $"{StartOf(block)} – {StartOf(block + 1)}";

    /// <summary>Null if no post's time is known.</summary>
    public View? Draw()
    {
        if (_most == 0)
            return null;

        var weekdays = Enumerable.Range(0, 7).ToArray();
        View?[] Row(int block) => [StartOf(block), .. weekdays.Select(day => Cell(day, block))];

        View?[] headers =
        [
            ForScreenReaders(Say("From")),
            .. weekdays.Select(day => (View)DateFormats.ShortWeekday(day)),
        ];
        var posts = Formats.Posts(report.PostsByTime.Sum(blocks => blocks.Sum()));
        var basis = Say("{posts}, in {timeZone}", posts, DateTimeFormat.LocalZone);
        var how = Say(
            "Each cell counts posts. A whole day or time is green if its posts clearly did better, "
                + "and orange if worse. A single cell has too few posts to judge."
        );
        return Cards.Card(
            "heatmap",
            new CardHead(Title, basis, $"{how} {FindingsCard.How}"),
            DataTable.Draw(Title, headers, Enumerable.Range(0, Questions.Blocks).Select(Row))
        );
    }

    private static string StartOf(int block) => DateFormats.Hour(block * Questions.HoursInBlock);

    private static string InWords(string verdict) => verdict == Verdicts.Better ? Say("did better") : Say("did worse");

    private string? ClearVerdict(string question, int key) =>
        report
            .Patterns.FirstOrDefault(pattern =>
                pattern.Question == question && pattern.Key == $"{key}" && pattern.Verdict != Verdicts.Unclear
            )
            ?.Verdict;

    private View Cell(int day, int block)
    {
        var posts = report.PostsByTime[day][block];
        string?[] verdicts = [ClearVerdict(Questions.Day, day), ClearVerdict(Questions.Time, block)];
        var verdict = posts > 0 && verdicts.OfType<string>().Distinct().ToList() is [var only] ? only : null;
        var strength = posts == 0 ? 0 : 35 + Math.Round(65.0 * posts / _most);
        return H(
            "div",
            new() { Class = $"heat {verdict}", Style = $"--strength:{strength}%" },
            posts == 0 ? null : Formats.Number(posts),
            verdict is null ? null : ForScreenReaders(" " + InWords(verdict))
        );
    }
}
