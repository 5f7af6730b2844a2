using Tracker.Browser.Bindings;
using Tracker.Views.Drawing;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Transfer;

/// <summary>Long work, with its progress bar and its Cancel button.</summary>
public sealed class Job(Screen screen, string label)
{
    private const double KeepLinkMs = 60_000;

    private double? _share;

    public bool IsCancelled { get; private set; }

    public Action? OnCancel { get; set; }

    public static void Download(Blob file, string name)
    {
        var (link, url) = (Globals.Document.CreateElement("a"), Url.CreateObjectUrl(file));
        link.SetAttribute("href", url);
        link.SetAttribute("download", name);
        link.Click();
        Globals.SetTimeout(() => Url.RevokeObjectUrl(url), KeepLinkMs);
    }

    /// <summary>Throws once the user has cancelled.</summary>
    public void Advance(double? share)
    {
        if (IsCancelled)
            throw new InvalidOperationException("Cancelled.");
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
        IsCancelled = true;
        OnCancel?.Invoke();
    }

    public View Draw() => Div("job", Span(null, label), Preact.H("progress", new() { Key = $"{_share is null}", AriaLabel = label, Value = _share is { } share ? $"{share}" : null }), Button("button small", Cancel, "Cancel"));
}
