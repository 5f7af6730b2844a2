using Tracker.Background.Adapters;
using Tracker.Background.Messaging;
using Tracker.Background.Scheduling;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Json;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Settings;

public static class SettingsFeature
{
    public static void Start(Router router, Chores chores, SettingsStore settings, IKeyValueStore local, IOpenTabs tabs)
    {
        router.On(GetSettings.Name, Access.Query, async _ => new SettingsReply(await settings.Get()));
        router.On(SetSettings.Name, Access.Command, async request => new SettingsReply(
            await settings.Change(request.Body.At("settings"))
        ));

        local.Listen(SettingsStore.Key, settings.Forget);
        settings.Changed += () =>
        {
            chores.Run(tabs.TellSettingsChanged);
            chores.NoteChange();
        };
    }
}
