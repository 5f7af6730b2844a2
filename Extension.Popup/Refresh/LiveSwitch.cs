using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Refresh;
using Tracker.Metrics.Settings;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Refresh;

/// <summary>Has the worker keep one post fresh for as long as this page is visible and shows it.</summary>
public sealed class LiveSwitch(ViewServices services)
{
    private string? _liveId;
    private Element? _element;
    private string? _hindrance;
    private bool _isTicking;

    private static Duration PingEvery => Duration.FromSeconds(10);

    /// <summary>Why no request can be made for now.</summary>
    public static string? Hindrance(RefreshStatus status) =>
        status switch
        {
            { HasAccess: false } => status.Failure is { } refusal ? Retell(refusal) : null,
            { StoppedBy: { } obstacle } => Say("Stopped, because TikTok showed {obstacle}.", Retell(obstacle)),
            _ when status.RequestsToday >= status.DailyCap => Say(
                "Today's {number} requests are used up.",
                Formats.Number(status.DailyCap)
            ),
            { Failure: { } failure } => $"{Retell(failure)} {NextTry(status)}",
            _ => null,
        };

    public View Draw(string id, UserSettings settings)
    {
        _liveId = _liveId == id && settings.Refresh ? id : null;
        return Preact.H(
            "div",
            new() { Class = "live", Ref = element => _element = element },
            settings.Refresh
                ? Choices.Check(
                    "live",
                    Say("Live"),
                    _liveId is null ? null : _hindrance ?? Say("Every 30 to 60 seconds"),
                    _liveId is not null,
                    isOn => Switch(isOn ? id : null)
                )
                : Link("note", Route.To("refresh"), Say("Live needs refresh"))
        );
    }

    private static string NextTry(RefreshStatus status) =>
        Say("The next try is after {dateAndTime}.", Formats.Moment(status.NotBefore));

    private void Switch(string? id)
    {
        _liveId = id;
        _hindrance = null;
        if (!_isTicking)
            Globals.SetInterval(Ping, PingEvery);
        _isTicking = true;
        Ping();
        services.Screen.Redraw();
    }

    private void Ping()
    {
        _liveId = _element?.IsConnected == true ? _liveId : null;
        if (_liveId is { } id && !Globals.Document.Hidden)
        {
            services.Screen.Doing(async () =>
                _hindrance = Hindrance(await services.Background.Ask(new KeepLive(id)))
            )();
        }
    }
}
