using Tracker.Background.Adapters;
using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Notices;
using Tracker.Background.Scheduling;
using Tracker.Background.Sending;
using Tracker.Background.Settings;
using Tracker.Background.Storage;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Messaging;

namespace Tracker.Background.Wiring;

/// <summary>
/// What every feature may build on. Only a feature's <c>Start</c> sees this: it hands each of its services the parts
/// that the service uses.
/// </summary>
/// <param name="Local">Lasts.</param>
/// <param name="Random">From 0 to 1.</param>
public sealed record Foundations(
    Router Router,
    Chores Chores,
    Database Database,
    HistoryDatabase History,
    SettingsStore Settings,
    SecretStore Secrets,
    NoticeBoard Notices,
    IChangeSignal Changes,
    IKeyValueStore Local,
    IClock Clock,
    IAlarms Alarms,
    IWeb Web,
    Func<double> Random
)
{
    /// <summary>Answers a query from what is stored.</summary>
    public void OnQuery<TRequest, TReply>(
        RequestName<TRequest, TReply> name,
        Func<StoredHistory, Request, Task<TReply>> answer
    )
        where TRequest : IRequest<TReply>
        where TReply : class =>
        Router.On(name, Access.Query, request => History.Read(history => answer(history, request)));

    /// <param name="name">Of its alarm, and of its state in storage.</param>
    public Courier NewCourier(string name, string noticeKind) =>
        new(name, noticeKind, Web, Local, Alarms, Clock, Random, Notices);
}
