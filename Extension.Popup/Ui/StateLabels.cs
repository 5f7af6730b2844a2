using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Observations;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Ui;

/// <summary>Says that TikTok does not show a post or an account.</summary>
public static class StateLabels
{
    public static string? OfPost(string? state) =>
        state switch
        {
            null => null,
            States.Deleted => Say("Deleted"),
            States.Private => Say("Private"),
            States.InReview => Say("In review"),
            _ => Say("Restricted"),
        };

    public static string? OfAccount(string? state) => state == States.Deleted ? Say("Gone") : OfPost(state);

    public static string Since(string label, Moment? since) =>
        since is { } at ? Say("{state} since {date}", label, DateFormats.Date(at)) : label;

    public static View? Pill(string? label, Moment? since) => label is null ? null : Span("pill", Since(label, since));
}
