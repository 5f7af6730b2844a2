using Tracker.Background.Adapters;
using Tracker.Background.Backup;
using Tracker.Background.History;
using Tracker.Background.Messaging;
using Tracker.Background.Settings;
using Tracker.Background.Storage;
using Tracker.Background.Wiring;
using Tracker.Browser.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Settings;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Sync;

/// <param name="Open">Gives the folder at an address.</param>
/// <param name="RandomHex">Gives that many digits, which nobody can guess.</param>
public sealed record SyncPlatform(Func<FolderAccess, ISharedFolder> Open, Func<int, string> RandomHex);

/// <summary>Runs exchanges one at a time, when asked and on an alarm, and says how they went.</summary>
/// <param name="afterMerge">Finishes what the merged rows have set in motion.</param>
public sealed class Syncer(
    Foundations worker,
    SyncPlatform platform,
    SyncReport report,
    Func<Tombstone, Task> delete,
    Func<Task> afterMerge
)
{
    public const string AlarmName = "sync";

    private readonly Turns _turns = new();
    private readonly SharedSettings _shared = new(worker.History, worker.Settings);

    private static Duration Interval => Duration.FromMinutes(15);

    public Task Run() => _turns.Take(RunNow);

    /// <summary>Keeps the alarm and the noting of changes in step with the settings.</summary>
    public async Task FollowSettings()
    {
        if ((await worker.Settings.Get()).SyncUrl == "")
        {
            await Stop();
            return;
        }

        var now = worker.Clock.Now;
        if (await worker.Alarms.NextAt(AlarmName) is not { } next || next > now + Interval)
            await worker.Alarms.Set(AlarmName, now + Duration.FromMinutes(1), Interval);

        // So that a change counts from when it was made, and not from the next exchange.
        await _turns.Take(() => _shared.Reconcile());
    }

    public Task LetBack(string key) =>
        _turns.Take(() =>
            worker.History.Write(async history =>
            {
                var rows = history.Transaction;
                if (await rows.Get(Tombstones.Table, key) is not { IsEverywhere: false })
                    throw new RefusedException(Relay("That account is not kept off this browser."));
                rows.Delete(Tombstones.Table, key);
                if (await rows.Get(SyncKind.State) is { } state)
                    rows.Put(SyncKind.State, state.ReadingAllAgain());
            })
        );

    private async Task Stop()
    {
        await worker.Alarms.Clear(AlarmName);
        await report.Clear();
        if (!await worker.Database.Read(rows => rows.Changes.AreOn()))
            return;
        await worker.Database.Change(rows =>
        {
            rows.Delete(ChangeNotes.Switch, ChangeNotes.Switch.Key);
            rows.DeleteStartingWith(ChangeNotes.Unsent, "");
        });
    }

    private async Task RunNow()
    {
        var settings = await worker.Settings.Get();
        if (settings.SyncUrl == "")
            throw new RefusedException(Relay("Sync is off. Set 'syncUrl' to the address of a WebDAV folder."));

        Exchange? exchange = null;
        try
        {
            await report.Begin();
            var secrets = await worker.Secrets.Get();
            var folder = platform.Open(await AccessTo(settings, secrets));
            var link = new Link(folder, worker.History, Entries(), worker.Clock, platform.RandomHex, report.Step)
            {
                Name = settings.SyncName,
            };
            exchange = new(folder, link, _shared, delete);
            await exchange.Run(secrets);
            await report.Succeed(link.State, exchange.Listed, exchange.Skipped);
        }
        catch (Exception failure)
        {
            await report.Fail(failure.Message, isTransient: failure is FolderException { IsTransient: true });
            if (failure is FolderException)
                throw new RefusedException(failure.Message);
            throw;
        }
        finally
        {
            if (exchange?.HasMerged == true)
                await afterMerge();
        }
    }

    private BackupEntries Entries()
    {
        var forms = worker.History.Kinds.Select(kind => kind.Backup).OfType<BackupForm>();
        return new([.. forms.Where(form => !form.IsOfThisBrowser), SharedSettings.Form]);
    }

    private async Task<FolderAccess> AccessTo(UserSettings settings, Secrets secrets)
    {
        if (!await worker.Web.MayReach(settings.SyncUrl))
            throw new RefusedException(NoticeTexts.NoSyncAccess);
        if (secrets.Password != "" && secrets.Server != Endpoints.ServerOf(settings.SyncUrl))
        {
            throw new RefusedException(
                Relay("The password was entered for another server. Enter the one for this server.")
            );
        }
        return new(settings.SyncUrl, settings.SyncUser, secrets.Password, secrets.Passphrase);
    }
}
