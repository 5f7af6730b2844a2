using Tracker.Browser.Bindings;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Ui;

/// <summary>Long work, with its progress bar and its Cancel button.</summary>
/// <param name="stop">Ends work that would not notice a cancellation by itself.</param>
public sealed class Job(Screen screen, string label, Action? stop = null)
{
    private double? _share;
    private bool _isCancelled;

    /// <summary>Runs work whose failure is for the caller to show, unless the user cancelled it.</summary>
    public async Task Do(Func<Task> work, Action ended)
    {
        screen.Redraw();
        try
        {
            await work();
        }
        catch (Exception) when (_isCancelled)
        {
            // The failure is the cancellation itself.
        }
        finally
        {
            ended();
        }
    }

    /// <summary>Throws once the user has cancelled.</summary>
    public void Advance(double? share)
    {
        if (_isCancelled)
            throw new InvalidOperationException(Say("Cancelled."));
        Show(share);
    }

    public void Show(double? share)
    {
        var isNews = Math.Floor((share ?? -1) * 100) != Math.Floor((_share ?? -1) * 100);
        _share = share;
        if (isNews)
            screen.Redraw();
    }

    public void Cancel()
    {
        _isCancelled = true;
        stop?.Invoke();
    }

    public View Draw()
    {
        var progress = new Props
        {
            Key = $"{_share is null}",
            AriaLabel = label,
            Value = _share is { } share ? $"{share}" : null,
        };
        return Div("job", Span(null, label), H("progress", progress), Button("button small", Cancel, Say("Cancel")));
    }
}
