using Tracker.Browser.Bindings;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Drawing;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Watching;

/// <summary>Has the worker keep one post fresh for as long as this page is visible and shows it.</summary>
public sealed class LiveSwitch(Services services)
{
    private const double PingMs = 10_000;

    private string? _liveId;
    private Element? _element;
    private string? _hindrance;
    private bool _isTicking;

    /// <summary>Why no request can be made for now.</summary>
    public static string? Hindrance(RefreshStatus status) => status switch
    {
        { StoppedBy: { } obstacle } => $"Stopped, because TikTok showed {obstacle}.",
        _ when status.RequestsToday >= status.DailyCap => $"Today's {status.DailyCap} requests are used up.",
        { Failure: { } failure } => $"{failure} The next try is after {Formats.Moment(status.NotBefore)}.",
        _ => null,
    };

    public View Draw(string id, Settings settings)
    {
        _liveId = _liveId == id && settings.Refresh ? id : null;
        return Preact.H(
            "div",
            new() { Class = "live", Ref = element => _element = element },
            settings.Refresh
                ? Controls.Check("live", "Live", _liveId is null ? null : _hindrance ?? "Every 30 to 60 seconds", _liveId is not null, isOn => Switch(isOn ? id : null))
                : Link("note", Route.To("refresh"), "Live needs refresh"));
    }

    private void Switch(string? id)
    {
        _liveId = id;
        _hindrance = null;
        if (!_isTicking)
            Globals.SetInterval(Ping, PingMs);
        _isTicking = true;
        Ping();
        services.Screen.Redraw();
    }

    private void Ping()
    {
        _liveId = _element?.IsConnected == true ? _liveId : null;
        if (_liveId is { } id && !Globals.Document.Hidden)
            services.Screen.Doing(async () => _hindrance = Hindrance(await services.Background.Ask(new KeepLive(id))))();
    }
}
