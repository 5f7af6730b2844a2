using Tracker.Background.Adapters;
using Tracker.Background.Settings;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Observations;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Notices;

/// <summary>Keeps the current notices, and the toolbar button in step with them.</summary>
/// <param name="store">Holds them for as long as the browser runs.</param>
/// <param name="lastingStore">Holds a copy of the <see cref="Notice.Lasting"/> ones.</param>
public sealed class NoticeBoard(
    IKeyValueStore store,
    IKeyValueStore lastingStore,
    SettingsStore settings,
    IToolbarButton button,
    IChangeSignal changes,
    IClock clock
)
{
    public const string Key = "notices";

    private const string UnreadKey = "unread";

    private readonly Turns _turns = new();

    // Every write of data reviews them, so they are kept at hand.
    private Notice[]? _known;

    /// <summary>Call when the stored value may have been changed from outside.</summary>
    public void Forget() => _ = _turns.Take(() => Task.FromResult(_known = null));

    public Task<Notice[]> All() => _turns.Take(Load);

    public Task Review(Findings[] batch, int? tabId) =>
        Update(notices =>
            batch.Aggregate(notices, (current, findings) =>
                NoticeRules.After(Redated(current, findings), findings, tabId)
            )
        );

    public Task Post(string kind) => Post(new Notice(kind, null, null, clock.Now));

    /// <summary>One of the same kind that is there already stays as it is.</summary>
    public Task Post(Notice posted) =>
        Update(notices => notices.Any(notice => notice.Kind == posted.Kind) ? notices : [.. notices, posted]);

    public async Task<bool> Has(string kind) => (await All()).Any(notice => notice.Kind == kind);

    public Task Dismiss(string kind) => Update(notices => [.. notices.Where(notice => notice.Kind != kind)]);

    /// <summary>Replaces what stands in the way in one tab.</summary>
    public Task SetObstacle(int tabId, string? kind) =>
        Update(notices =>
        {
            var others = notices.Where(notice => notice.TabId != tabId || notice.Source is not null).ToList();
            return kind is null ? others : [.. others, new(kind, null, tabId, clock.Now)];
        });

    public Task ForgetTab(int tabId) => Update(notices => [.. notices.Where(notice => notice.TabId != tabId)]);

    public async Task<int> Unread() => (int)((await store.Get(UnreadKey)).ToNumber() ?? 0);

    public Task SetUnread(int alerts) =>
        _turns.Take(async () =>
        {
            await store.Set(UnreadKey, (double)alerts);
            await Show(await Load());
        });

    public Task RefreshButton() => _turns.Take(async () => await Show(await Load()));

    private static Notice[]? Parse(JsonValue? stored) =>
        stored is not null && Shapes.ListOf(Shapes.With(("kind", Shapes.Text)))(stored)
            ? stored.Trusted<Notice[]>()
            : null;

    private static bool IsLasting(Notice notice) => Notice.Lasting.Contains(notice.Kind);

    // Only later findings end a notice, and none would be later than one from a clock that was ahead.
    private List<Notice> Redated(List<Notice> notices, Findings findings) =>
        [
            .. notices.Select(notice =>
                new Present(clock.Now).IsAhead(notice.At) ? notice with { At = findings.At } : notice
            ),
        ];

    private async Task<Notice[]> Load() =>
        _known ??= Parse(await store.Get(Key)) ?? Parse(await lastingStore.Get(Key)) ?? [];

    private Task Update(Func<List<Notice>, List<Notice>> change) =>
        _turns.Take(async () =>
        {
            var before = await Load();
            Notice[] after = [.. change([.. before])];
            if (after.SequenceEqual(before))
                return;

            if (before.Concat(after).Any(IsLasting))
                await lastingStore.Set(Key, after.Where(IsLasting).ToArray());
            await store.Set(Key, after);
            _known = after;
            changes.Raise();
            await Show(after);
        });

    private async Task Show(Notice[] notices)
    {
        if ((await settings.Get()).Paused)
        {
            await button.Show("off", "#5b6270", Say("Tracker is paused"));
        }
        else if (notices.LastOrDefault() is { } newest)
        {
            await button.Show("!", "#c2410c", $"Tracker: {NoticeTexts.Of(newest).Title}");
        }
        else if (await Unread() is > 0 and var unread)
        {
            var tooltip = SayCounted(unread, "Tracker: {count} unread alert", "Tracker: {count} unread alerts");
            await button.Show(unread > 99 ? "99+" : $"{unread}", "#0a736e", tooltip);
        }
        else
        {
            await button.Show("", "#5b6270", "Tracker");
        }
    }
}
