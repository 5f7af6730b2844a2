using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Texts;

namespace Tracker.Views.Ui;

/// <summary>Keeps a page drawn and fresh. Loads never overlap, so an old answer cannot replace a newer one.</summary>
public sealed class Screen(ChangeChannel changes, Duration rest)
{
    private IPage? _page;
    private bool _isLoading;
    private bool _isStale;
    private bool _isChangePending;
    private bool _isHeld;
    private int _saving;
    private string? _unsaved;

    private static Duration ClockTick => Duration.FromSeconds(30);

    /// <summary>Why the last load or action failed.</summary>
    public string? Failure { get; private set; }

    public static void ApplyTheme(UserSettings settings) =>
        Globals.Document.DocumentElement.Style.ColorScheme = settings.Theme == "system" ? "" : settings.Theme;

    public void Show(IPage page)
    {
        _page = page;
        Globals.Document.DocumentElement.SetAttribute("lang", Words.Spoken.Code);
        changes.Listen(ReloadSoon);
        Globals.Document.AddEventListener("visibilitychange", _ => ReloadSoon());
        Globals.SetInterval(Redraw, ClockTick);
        Reload();
    }

    public void Redraw()
    {
        if (_page is not null && !_isHeld)
            Preact.Render(_page.Draw(), Globals.Document.GetElementById("app")!);
    }

    public void Reload() => _ = LoadUntilFresh();

    /// <summary>A click handler that shows its failure instead of losing it.</summary>
    public Action Doing(Func<Task> action) => () => _ = Attempt(action);

    /// <summary>
    /// Draws nothing until the change is saved and loaded again, or its control would flick back meanwhile.
    /// </summary>
    public async Task Save(Func<Task> save)
    {
        _saving++;
        _isHeld = true;
        await Attempt(save);
        _saving--;
        _unsaved = Failure;
        Reload();
    }

    /// <summary>For signals that come in bursts: a busy tab delivers several times a second.</summary>
    public void ReloadSoon()
    {
        if (_isChangePending || Globals.Document.Hidden)
            return;
        _isChangePending = true;
        Globals.SetTimeout(
            () =>
            {
                _isChangePending = false;
                Reload();
            },
            rest
        );
    }

    private async Task LoadUntilFresh()
    {
        _isStale = true;
        if (_isLoading || _page is null)
            return;
        _isLoading = true;
        while (_isStale)
        {
            _isStale = false;
            await Attempt(_page.Load);
        }

        _isLoading = false;
        if (!_isHeld || _saving > 0)
            return;
        _isHeld = false;
        Failure ??= _unsaved;
        Redraw();
    }

    private async Task Attempt(Func<Task> action)
    {
        try
        {
            await action();
            Failure = null;
        }
        catch (Exception failure)
        {
            // Refusals are expected, and the worker logs its own failures.
            if (failure is not InvalidOperationException)
                Globals.ReportError(failure);
            Failure = failure.Message;
        }

        Redraw();
    }
}
