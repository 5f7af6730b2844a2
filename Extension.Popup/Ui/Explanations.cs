using Tracker.Browser.Bindings;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Ui;

/// <summary>The small button that tells how a figure is worked out.</summary>
public static class Explanations
{
    private static string Question => Say("How is this worked out?");

    /// <param name="id">Of the card or figure that it explains.</param>
    public static View Draw(string id, string subject, string explanation)
    {
        var button = new Props
        {
            Type = "button",
            Class = "how-button",
            Title = Question,
            AriaLabel = $"{subject}: {Question}",
            PopoverTarget = $"{id}How",
            Style = $"anchor-name:--{id}",
        };
        var panel = new Props
        {
            Id = $"{id}How",
            Class = "how-panel",
            Popover = "auto",
            Style = $"position-anchor:--{id}",
        };
        return Span(
            "how",
            H("button", button, Icons.Draw(Icons.Info)),
            H("span", panel, Tag("strong", null, Question), explanation)
        );
    }
}
