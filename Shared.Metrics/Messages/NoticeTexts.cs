namespace Tracker.Metrics.Messages;

/// <summary>What a notice says: what happened, and what to do about it.</summary>
public static class NoticeTexts
{
    public const string NewerDatabase = "Your data was last opened by a newer version of Tracker. It has been left untouched. Install that version again to go on.";

    public static (string Title, string Advice) Of(Notice notice) => notice.Kind switch
    {
        Notice.SignedOut => ("You are signed out of TikTok", "Sign in, and Tracker goes on collecting from Studio."),
        Notice.SessionExpired => ("Your TikTok session has expired", "You are signed out. Sign in again, and Tracker goes on collecting from Studio."),
        Notice.Captcha => ("TikTok is showing a captcha", "Solve it in that tab. New numbers arrive once it is gone."),
        Notice.Firewall => ("TikTok's firewall blocked a page", "Wait a moment, then reload that tab."),
        Notice.Refused => ("TikTok refused a request", $"{notice.Source} came back without data. Reloading the tab usually helps."),
        Notice.Changed => ("TikTok seems to have changed", $"Tracker found no numbers in this source: {notice.Source}. What is stored is safe. Look for an update of Tracker."),
        Notice.Oversized => ("A reply was skipped", $"{notice.Source} was over 16 MB, or nested over 64 levels deep."),
        Notice.NoBackup => ("The weekly backup failed", "The dashboard says why, under Import and export."),
        Notice.RefreshStopped => ("Refresh has stopped", "TikTok showed a captcha, a firewall or a login page. Tracker makes no more requests until you resume it."),
        Notice.Repaired => ("Damaged data was repaired", "Some stored records were damaged. They are set aside under Diagnostics, and the totals are rebuilt. Restoring a backup brings back whatever they held."),
        Notice.SettingsReset => ("Some settings were damaged", "They are back at their defaults, so check them. The damaged ones are set aside under Diagnostics."),
        Notice.NewerDatabase => ("This version of Tracker is too old", NewerDatabase),
        _ => ("New numbers could not be saved", "What is stored is safe, and open tabs keep trying. Check that the disk is not full."),
    };
}
