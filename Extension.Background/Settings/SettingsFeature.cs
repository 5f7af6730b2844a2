using Tracker.Background.Adapters;
using Tracker.Background.Messaging;
using Tracker.Background.Scheduling;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Json;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Settings;

public static class SettingsFeature
{
    public static void Start(
        Router router,
        Chores chores,
        SettingsStore settings,
        SecretStore secrets,
        IKeyValueStore local,
        IOpenTabs tabs
    )
    {
        router.On(GetSettings.Name, Access.Query, async _ => new SettingsReply(await settings.Get()));
        router.On(SetSettings.Name, Access.Command, async request =>
        {
            // The secrets first, so that no exchange runs with a new address and without its passphrase.
            var changes = request.Body.At("settings");
            await secrets.Change(changes, SettingRules.Apply(await settings.Get(), changes).SyncUrl);
            return new SettingsReply(await settings.Change(changes));
        });

        local.Listen(SettingsStore.Key, settings.Forget);
        settings.Changed += () =>
        {
            chores.Run(tabs.TellSettingsChanged);
            chores.NoteChange();
        };
    }
}
