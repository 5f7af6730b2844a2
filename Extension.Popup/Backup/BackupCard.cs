using Tracker.Browser.Adapters;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Backup;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Settings;
using Tracker.Views.Adapters;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Backup;

/// <summary>When the last backup was made, and how to make the next.</summary>
public sealed class BackupCard(ViewServices services)
{
    private Job? _job;
    private bool _isUnconfirmed;
    private bool _wasCancelled;

    public View Draw(BackupStatus status, UserSettings settings, int posts) =>
        Cards.Card(
            "backup",
            Say("Backup"),
            Say("To restore a backup, or to pool it with the history here, drop it above."),
            Tag(
                "p",
                null,
                Say(
                    "Your browser deletes all of Tracker's data when you remove Tracker, and TikTok cannot give it "
                        + "back. A backup is one file with everything, settings included."
                )
            ),
            H("p", new() { Id = "lastBackup" }, Tag("strong", null, LastBackup(status))),
            status.Failure is null || !settings.WeeklyBackup
                ? null
                : Tag("p", "problem", Say("The weekly backup failed.") + " " + Retell(status.Failure)),
            _job?.Draw() ?? Div(null, BackUpButton(posts)),
            _isUnconfirmed ? Question() : null,
            _wasCancelled ? Tag("p", "problem", Say("The download was cancelled, so no backup was made.")) : null,
            Choices.Check(
                "weeklyBackup",
                Say("Back up every week"),
                Say("Into “Tracker backups” in your Downloads folder. Your browser asks for permission first."),
                settings.WeeklyBackup,
                isOn => _ = services.Screen.Save(() => SetWeekly(isOn))
            )
        );

    private View BackUpButton(int posts) =>
        Button("backupButton", "button", services.Screen.Doing(() => BackUp(posts)), Say("Back up now"));

    private string LastBackup(BackupStatus status) =>
        status.LastAt switch
        {
            null => Say("No backup has been made yet."),
            { } at when at > services.Clock.Now + Duration.FromHours(1) => Say(
                "The last backup is dated in the future: {dateAndTime}",
                Formats.Moment(at)
            ),
            { } at => Say("Last backup: {timeAgo}, {dateAndTime}", Formats.Ago(at), Formats.Moment(at)),
        };

    private View Question() =>
        H(
            "div",
            new()
            {
                Id = "backupQuestion",
                Class = "notice",
                Role = "status",
            },
            Div(
                "notice-text",
                Tag("strong", null, Say("Was the file saved?")),
                Tag("p", null, Say("The browser does not say. It counts once you confirm it.")),
                Div(
                    "filters",
                    Button("button small", services.Screen.Doing(() => Answer(true)), Say("Yes, I have it")),
                    Button("button small", services.Screen.Doing(() => Answer(false)), Say("No"))
                )
            )
        );

    private async Task Answer(bool isSaved)
    {
        if (isSaved)
            await services.Background.Ask(new NoteBackup());
        _isUnconfirmed = false;
    }

    private async Task SetWeekly(bool isOn)
    {
        if (isOn && !await ChromePermissions.Request(OptionalAccess.ForBackups))
            throw new InvalidOperationException(Say("Weekly backups need the permission to save downloads."));
        await services.Background.Ask(new SetSettings(new() { WeeklyBackup = isOn }));
        if (!isOn)
            await ChromePermissions.Remove(OptionalAccess.ForBackups);
    }

    private Task BackUp(int posts)
    {
        _isUnconfirmed = _wasCancelled = false;
        var job = _job = new(services.Screen, Say("Backing up"));
        return job.Do(() => Write(job, posts), ended: () => _job = null);
    }

    private async Task Write(Job job, int posts)
    {
        var lines = 0.0;
        var file = await BackupFile.Write(services.Background, services.Clock.Now, more =>
            job.Advance(Math.Min(1, (lines += more) / (posts + 1)))
        );
        var url = FileSaver.Save(file, BackupFile.Name(services.Clock.Now));

        // How a download ends can be seen only with the permission that weekly backups hold.
        if (await Downloads.StartedFrom(url, services.Clock) is not { } id)
            _isUnconfirmed = true;
        else if (await IsWritten(id))
            await services.Background.Ask(new NoteBackup());
        else
            _wasCancelled = true;
    }

    // The worker saves weekly backups in the same way, so the reason for a failure is a relayed one.
    private async Task<bool> IsWritten(int download)
    {
        try
        {
            return await Downloads.IsWritten(download, services.Clock);
        }
        catch (InvalidOperationException failure)
        {
            throw new InvalidOperationException(Retell(failure.Message));
        }
    }
}
