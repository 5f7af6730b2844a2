using Tracker.Background.Adapters;
using Tracker.Background.Storage;
using Tracker.Background.Sync;
using Tracker.Browser.Adapters;

namespace Tracker.Background;

/// <summary>All that the service worker needs of the browser.</summary>
/// <param name="Local">Lasts.</param>
/// <param name="Session">Lasts until the browser closes.</param>
public sealed record Platform(
    IStore Store,
    IStore CoverStore,
    IStore SecretStore,
    IKeyValueStore Local,
    IKeyValueStore Session,
    IClock Clock,
    IAlarms Alarms,
    IToolbarButton Button,
    IChangeSignal Changes,
    IBackupFolder BackupFolder,
    INotifications Notifications,
    IOpenTabs Tabs,
    IWeb Web,
    IPictures Pictures,
    SyncPlatform Sync,
    Func<double> Random,
    Func<double, string> FormatTenths,
    string Version,
    Action<string> Print,
    Action<Exception> Log
);
