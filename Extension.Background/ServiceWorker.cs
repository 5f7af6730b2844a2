using Tracker.Background.Adapters;
using Tracker.Background.Collecting;
using Tracker.Background.Covers;
using Tracker.Background.Settings;
using Tracker.Background.Storage;
using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Texts;

namespace Tracker.Background;

/// <summary>The composition root of background.js: a service worker in Chrome, an event page in Firefox.</summary>
public static class ServiceWorker
{
    // Chrome wakes the worker only for listeners that were registered before the first await.
    public static void Start()
    {
        Words.Spoken = BrowserLanguage.Chosen();
        WorkerServices? services = null;

        // An error in logging an error is dropped, or it would never end.
        var report = ErrorWatch.Start("worker", error =>
            BestEffort.Start(() => services?.Errors.Add(error) ?? Task.CompletedTask)
        );
        var started = services = new(BrowserPlatform(report));

        MessageWire.Listen(
            (message, attachment, sender) =>
                started.Answer(message, new(IsExtensionPage(sender), sender.Tab?.Id), attachment)
        );
        new LeftMessages(new SessionLocker(), started.Router, report).Start();
        if (BrowserKind.IsFirefox)
            new TabVigil(report).Start();

        // Listening is what starts the worker with the browser, and starting restores the toolbar button and the
        // alarms.
        ChromeRuntime.OnStartup(() => { });
        ChromeRuntime.OnInstalled(async installation =>
        {
            if (installation.Reason == "install")
                await new BrowserOpenTabs().Open("dashboard.html#welcome");
        });

        // Firefox, and Chrome before 140, cannot close this storage to content scripts.
        BestEffort.Start(() => StorageArea.Local.CloseToContentScripts());
    }

    public static Platform BrowserPlatform(Action<Exception> report)
    {
        var clock = new BrowserClock();
        IKeyValueStore local = new ChromeStore(StorageArea.Local);
        IHiddenPage backupWriter = BrowserKind.IsFirefox ? new EventPageFrame() : new OffscreenDocument();

        var keys = new PassphraseKeys();
        NumberFormat? tenths = null;
        return new(
            new IndexedStore("tracker", StoredKinds.Schema),
            new IndexedStore("tracker-covers", CoverStore.Schema),
            new IndexedStore("tracker-secrets", SecretStore.Schema),
            BrowserKind.IsFirefox ? new WakefulStore(local) : local,
            new ChromeStore(StorageArea.Session),
            clock,
            new BrowserAlarms(),
            new ChromeToolbarButton(),
            new ChangeChannel(),
            new DownloadsFolder(backupWriter, new ChromeWorker(), clock),
            new BrowserNotifications(),
            new BrowserOpenTabs(),
            new BrowserWeb(),
            new BrowserPictures(),
            new(access => new WebDavFolder(access, keys), RandomHex),
            () => Globals.Random,
            number =>
                (tenths ??= new([], new() { MinimumFractionDigits = 1, MaximumFractionDigits = 1 })).Format(number),
            ChromeRuntime.Version,
            line => Globals.Print(line),
            failure =>
            {
                Globals.LogError(failure);
                report(failure);
            }
        );
    }

    private static string RandomHex(int digits) =>
        string.Concat(WebCrypto.RandomBytes(digits).First(digits).Select(code => $"{code % 16:x}"));

    private static bool IsExtensionPage(MessageSender sender) =>
        sender.Url?.StartsWith(ChromeRuntime.GetUrl(""), StringComparison.Ordinal) == true;
}
