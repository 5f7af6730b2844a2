using Tracker.Background.Adapters;
using Tracker.Background.Sending;
using Tracker.Background.Settings;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;

namespace Tracker.Background.Diagnostics;

/// <summary>The last errors of all contexts. It is kept outside the database, which may be what is failing.</summary>
public sealed class ErrorLog(IKeyValueStore local, IAlarms alarms, IClock clock, SettingsStore settings, string version)
{
    private const string Key = "errors";
    private const int MostKept = 200;

    private static readonly string[] Contexts =
    [
        "worker",
        "content",
        "popup",
        "dashboard",
        "sidePanel",
        "files",
        "backup",
    ];

    private static readonly Func<JsonValue?, bool> Shape = Shapes.With(
        ("at", Shapes.Time),
        ("context", Shapes.Text),
        ("version", Shapes.Text),
        ("kind", Shapes.Text),
        ("message", Shapes.Text),
        ("frames", Shapes.ListOf(Shapes.Text)),
        ("pending", Shapes.Flag)
    );

    private readonly Turns _turns = new();

    /// <summary>The wait that gathers a burst of errors into one report.</summary>
    public static Duration GatherFor => Duration.FromSeconds(30);

    public async Task<LoggedError[]> All() =>
        [.. ((await local.Get(Key))?.AsArray ?? []).Where(Shape).Select(entry => entry!.Trusted<LoggedError>())];

    public async Task<Done> Add(LogError error)
    {
        var context = Contexts.Contains(error.Context) ? error.Context : "unknown";
        var isReported = (await settings.Get()).ErrorReportUrl != "";
        var entry = new LoggedError(
            clock.Now,
            context,
            version,
            Scrubbing.Name(error.Kind),
            Scrubbing.Message(error.Message),
            Scrubbing.Frames(error.Stack),
            isReported
        );
        await Update(errors => errors.Append(entry).TakeLast(MostKept));

        if (isReported && await alarms.NextAt(ErrorReporter.AlarmName) is null)
            await alarms.Set(ErrorReporter.AlarmName, clock.Now + GatherFor, Courier.LookAgainAfter);
        return new();
    }

    public Task<Done> Update(Func<LoggedError[], IEnumerable<LoggedError>> change) =>
        _turns.Take(async () =>
        {
            await local.Set(Key, change(await All()).ToArray());
            return new Done();
        });
}
