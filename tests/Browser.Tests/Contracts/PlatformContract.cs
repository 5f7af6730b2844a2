using Tracker.Background;
using Tracker.Background.Repairs;
using Tracker.Background.Storage;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using Transpiler.Interop;

namespace Tracker.Tests.Contracts;

/// <summary>
/// What a contract needs besides the worker's services: a way to see their effects, and to do what only a user or
/// Chrome can.
/// </summary>
public interface ISurroundings
{
    Platform Platform { get; }

    IBackground Worker { get; }

    Task<string> ButtonText();

    Task CloseTab(string url);

    Task LetTimePass();
}

/// <summary>
/// One suite for the doubles and for Chromium. It is transpiled, so it keeps to the subset. Each case says what it saw.
/// </summary>
public sealed class PlatformContract(ISurroundings around)
{
    private const string Posts = "posts";

    private readonly Platform _platform = around.Platform;
    private readonly Database _database = new(
        around.Platform.Store,
        around.Platform.Clock,
        new Repair(around.Platform.Store, StoredKinds.Schema, around.Platform.Clock),
        () => around.Platform.Sync.RandomHex(16)
    );

    public Task<string> Run(string name) =>
        name switch
        {
            "rows" => Rows(),
            "rollback" => Rollback(),
            "values" => Values(),
            "messages" => Messages(),
            "alarms" => Alarms(),
            "action" => Action(),
            "notifications" => Notifications(),
            _ => Tabs(),
        };

    private async Task<string> Rows()
    {
        await _database.Change(transaction =>
        {
            foreach (
                var (key, order) in new List<(string, string?)>
                {
                    ("b/1", "2"),
                    ("a", "3"),
                    ("b/2", "1"),
                    ("B", null),
                    ("c", "4"),
                    ("b0", "5"),
                }
            )
            {
                transaction.Rows.Put(Posts, key, new Row(key, order));
            }

            transaction.Rows.Delete(Posts, "c");
        });
        var seen = await _database.Read(async transaction =>
        {
            var rows = transaction.Rows;
            string Ids(JsonValue?[] found) => string.Join(",", found.Select(row => row.Text("id") ?? ""));
            return $"{await rows.Count(Posts)} {await rows.Get(Posts, "c") is null}"
                + $" {Ids(await rows.StartingWith(Posts, "b/"))} {Ids(await rows.RowsAfter(Posts, "a", 2))}"
                + $" {Ids(await rows.Scan(Posts, "byViews", "", 1, 2))}"
                + $" [{Ids(await rows.Scan(Posts, "byViews", "", 9, null))}"
                + $"{Ids(await rows.Scan(Posts, "byViews", "", 0, 0))}]";
        });
        await _database.Change(transaction => transaction.Rows.DeleteStartingWith(Posts, "b/"));
        return $"{seen} {await Keys()}";
    }

    private async Task<string> Rollback()
    {
        try
        {
            await _database.Write(async transaction =>
            {
                transaction.Rows.Put(Posts, "a", new Row("a", null));
                throw new InvalidOperationException($"saw {(await transaction.Rows.Get(Posts, "a")).Text("id")}");
            });
            return "committed";
        }
        catch (InvalidOperationException failure)
        {
            return $"{failure.Message} [{await Keys()}]";
        }
    }

    private async Task<string> Values()
    {
        var row = new Row("a", null) { Tags = ["x"] };
        var changes = 0;
        _platform.Local.Listen("contract", () => changes++);
        await _platform.Local.Set("another", row);
        await _platform.Local.Set("contract", row);
        row.Tags.Add("y");
        var stored = await _platform.Local.Get("contract");
        await Until(() => changes > 0);
        return $"{changes} {stored.Items("tags").Length} {stored.At("byViews") is null}"
            + $" {await _platform.Session.Get("contract") is null}";
    }

    private async Task<string> Messages()
    {
        var reply = await around.Worker.Ask(new GetAnalytics("nobody"));
        try
        {
            await around.Worker.Ask(new WatchAccount("not a handle", true));
            return "accepted";
        }
        catch (InvalidOperationException refusal)
        {
            return $"{reply.TotalVideos} {reply.LastUpdated is null} {around.Worker.IsGone} {refusal.Message}";
        }
    }

    private async Task<string> Alarms()
    {
        var (alarms, now, rung) = (_platform.Alarms, _platform.Clock.Now, new List<string>());
        alarms.Listen(name => rung.Add(name));
        await alarms.Set("later", now + Duration.FromHours(1), Duration.FromHours(1));
        await alarms.Set("later", now + Duration.FromHours(2), Duration.FromHours(1));
        var later = await alarms.NextAt("later") - now;
        await alarms.Set("soon", now, Duration.FromMinutes(10));
        await Until(() => rung.Contains("soon"));
        await alarms.Clear("later");
        var again = await alarms.NextAt("soon") - now;
        return $"{Math.Round(later?.Milliseconds ?? 0)} {Math.Round(again?.TotalMinutes ?? 0)} "
            + $"{await alarms.NextAt("later") is null} {rung.Contains("later")}";
    }

    private async Task<string> Action()
    {
        await _platform.Button.Show("7", "#000000", "Seven");
        var shown = await around.ButtonText();
        await _platform.Button.Show("", "#000000", "None");
        return $"{shown} [{await around.ButtonText()}]";
    }

    private async Task<string> Notifications()
    {
        foreach (var id in "a b a".Split(' '))
            await _platform.Notifications.Show(id, "Title", "Text");
        await _platform.Notifications.Clear("b");
        await _platform.Notifications.Clear("never shown");
        return string.Join(",", (await _platform.Notifications.Ids()).ToList());
    }

    private async Task<string> Tabs()
    {
        const string Url = TikTokAddress.Origin + "/contract";
        var closed = 0;
        await _platform.Tabs.Open(Url);
        _platform.Tabs.ListenForClosing(_ => closed++);
        await _platform.Tabs.StartCollecting();
        await _platform.Tabs.TellSettingsChanged();
        await around.CloseTab(Url);
        await Until(() => closed > 0);
        return $"{closed}";
    }

    private async Task<string> Keys() =>
        string.Join(",", (await _database.Read(transaction => transaction.Rows.KeysAfter(Posts, "", 10))).ToList());

    private async Task Until(Func<bool> hasHappened)
    {
        for (var tries = 0; tries < 100 && !hasHappened(); tries++)
            await around.LetTimePass();
    }

    [ObjectLiteral]
    private sealed record Row(string Id, string? ByViews)
    {
        public List<string> Tags { get; init; } = [];
    }
}
