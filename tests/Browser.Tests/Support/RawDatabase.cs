using System.Text.Json.Nodes;
using Tracker.Background.History;
using Tracker.Harness.Browsing;
using Tracker.Tests.Doubles;

namespace Tracker.Tests.Support;

/// <summary>Reads and writes IndexedDB behind Tracker's back.</summary>
internal static class RawDatabase
{
    private const string Preamble = """
        const done = request => new Promise((resolve, reject) => {
          request.onsuccess = request.oncomplete = () => resolve(request.result);
          request.onerror = () => reject(request.error);
        });
        """;

    /// <summary>The version, and each store's indexes and rows.</summary>
    public static async Task<JsonNode> Dump(ExtensionBrowser browser) =>
        JsonNode.Parse(
            await Run(
                browser,
                """
                const db = await done(indexedDB.open('tracker'));
                const stores = {};
                for (const name of db.objectStoreNames) {
                  const store = db.transaction(name).objectStore(name);
                  const keyPaths = [...store.indexNames].map(index => [index, store.index(index).keyPath]);
                  const indexes = Object.fromEntries(keyPaths);
                  const [keys, rows] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
                  stores[name] = { indexes, rows: Object.fromEntries(keys.map((key, at) => [key, rows[at]])) };
                }
                db.close();
                const { settings } = await chrome.storage.local.get();
                return JSON.stringify({ version: db.version, stores, settings });
                """
            )
        )!;

    /// <summary>The settings, and all rows as they are once the journal is emptied.</summary>
    public static async Task<JsonNode> SettledDump(ExtensionBrowser browser)
    {
        var (dump, copy) = (await Dump(browser), new MemoryDatabase());
        foreach (var (table, store) in dump["stores"]!.AsObject())
        {
            copy.Rows = copy.Rows.AddRange(
                store!["rows"]!
                    .AsObject()
                    .Select(row => KeyValuePair.Create($"{table}|{row.Key}", row.Value!.ToJsonString()))
            );
        }

        await new ReadingLog(new(copy, new(new(DateTimeOffset.UtcNow.ToUnixTimeMilliseconds())))).EmptyJournal();
        return new JsonObject(copy.Rows.Select(row => KeyValuePair.Create(row.Key, JsonNode.Parse(row.Value))))
        {
            ["settings"] = dump["settings"]?.DeepClone(),
        };
    }

    /// <summary>Replaces the database and the settings with a dump.</summary>
    public static async Task Load(ExtensionBrowser browser, string dump, bool stopsWorker = true)
    {
        if (stopsWorker)
            await browser.StopWorker();
        await Run(
            browser,
            """
            const dump = JSON.parse(argument);
            await chrome.storage.local.set({ settings: dump.settings });
            indexedDB.deleteDatabase('tracker');
            const opening = indexedDB.open('tracker', dump.version);
            opening.onupgradeneeded = () => {
              for (const [name, { indexes, rows }] of Object.entries(dump.stores)) {
                const store = opening.result.createObjectStore(name);
                Object.entries(indexes).forEach(([index, path]) => store.createIndex(index, path));
                Object.entries(rows).forEach(([key, row]) => store.put(row, key));
              }
            };
            (await done(opening)).close();
            """,
            dump
        );
    }

    public static async Task<string> Run(ExtensionBrowser browser, string script, string? argument = null) =>
        await (await browser.Messenger()).EvaluateAsync<string>(
            $"async argument => {{ {Preamble} {script} }}",
            argument
        );
}
