using System.Text.Json.Nodes;
using Tracker.Harness;
using Tracker.Harness.Browsing;
using Tracker.Harness.Checking;
using Tracker.Metrics.Notices;
using Tracker.Tests.Support;

namespace Tracker.Tests.Resilience;

public sealed class CrashTests : BrowserFixture
{
    [Test]
    public async Task Worker_stops_and_browser_kills_under_load_lose_nothing()
    {
        var (owed, faults) = await new Soak().Run(stops: 12, kills: 2);
        Assert.That(faults, Is.Empty);
        Assert.That(owed, Is.GreaterThan(50));
    }

    [Test]
    public async Task A_migration_that_is_killed_halfway_runs_again_on_the_whole_store()
    {
        var dump = await File.ReadAllTextAsync(
            Path.Combine(Repository.Root, "tests", "Browser.Tests", "Released", "schema-1", "database.json")
        );
        // First, since the worker may open the database of its own accord.
        await Browser.InWorker(
            """
            const create = IDBDatabase.prototype.createObjectStore;
            let made = 0;
            IDBDatabase.prototype.createObjectStore = function (name) {
              const store = create.call(this, name);
              const holdOpen = () => store.count().addEventListener('success', () => {
                self.isHalfway = true;
                holdOpen();
              });
              if (this.name === 'tracker' && made++ === 0) holdOpen();
              return store;
            };
            """
        );
        await RawDatabase.Load(Browser, dump, stopsWorker: false);
        await (await Browser.Messenger()).EvaluateAsync("void chrome.runtime.sendMessage({ type: 'GET_ANALYTICS' })");
        await Eventually(() => Browser.InWorker("self.isHalfway"), "true");
        await Browser.Kill();
        await Restart();

        Assert.That(await Videos(), Is.Not.Empty);
        var stores = (await RawDatabase.Dump(Browser))["stores"]!;
        foreach (var (name, store) in JsonNode.Parse(dump)!["stores"]!.AsObject())
            Assert.That(JsonNode.DeepEquals(stores[name]!["rows"], store!["rows"]), name);
    }

    [Test]
    public async Task A_worker_that_starts_sets_its_missing_alarms()
    {
        var messenger = await Browser.Messenger();
        await messenger.EvaluateAsync("chrome.alarms.clearAll()");
        await Browser.StopWorker();
        await Browser.Ask(new GetStatus());
        await Eventually(() => messenger.EvaluateAsync<bool>("async () => !!await chrome.alarms.get('hourly')"), true);
    }
}
