namespace Tracker.Metrics.Notices;

/// <summary>What a notice says: what happened, and what to do about it.</summary>
public static class NoticeTexts
{
    public const string NewerDatabase =
        "Your data was last opened by a newer version of Tracker. It has been left untouched. Install that "
        + "version again to go on.";

    public const string NoSyncAccess = "This browser has not given Tracker the permission to reach the sync server.";

    public static (string Title, string Advice) Of(Notice notice) =>
        notice.Kind switch
        {
            Notice.SignedOut => (
                "You are signed out of TikTok",
                "Sign in, and Tracker goes on collecting from Studio."
            ),
            Notice.SessionExpired => (
                "Your TikTok session has expired",
                "You are signed out. Sign in again, and Tracker goes on collecting from Studio."
            ),
            Notice.Captcha => (
                "TikTok is showing a captcha",
                "Solve it in that tab. New numbers arrive once it is gone."
            ),
            Notice.Firewall => ("TikTok's firewall blocked a page", "Wait a moment, then reload that tab."),
            Notice.Refused => (
                "TikTok refused a request",
                $"{notice.Source} came back without data. Reloading the tab usually helps."
            ),
            Notice.Changed => (
                "TikTok seems to have changed",
                $"Tracker found no numbers in this source: {notice.Source}. What is stored is safe. Look for "
                    + "an update of Tracker."
            ),
            Notice.Oversized => (
                "A reply was skipped",
                $"{notice.Source} was over 16 MB, or nested over 64 levels deep."
            ),
            Notice.NoBackup => ("The weekly backup failed", "The dashboard says why, under Import and export."),
            Notice.RefreshStopped => (
                "Refresh has stopped",
                "TikTok showed a captcha, a firewall or a login page. Tracker makes no more requests until "
                    + "you resume it."
            ),
            Notice.Repaired => (
                "Damaged data was repaired",
                "Some stored records were damaged. They are set aside under Diagnostics, and the totals are "
                    + "rebuilt. Restoring a backup brings back whatever they held."
            ),
            Notice.SettingsReset => (
                "Some settings were damaged",
                "They are back at their defaults, so check them. The damaged ones are set aside under Diagnostics."
            ),
            Notice.NoSiteAccess => (
                "Tracker has no access to TikTok",
                "Its site access is restricted in Chrome, so it cannot collect or refresh. Allow it on www.tiktok.com."
            ),
            Notice.NoWebhookAccess => (
                "The webhook needs a permission",
                "This browser has not allowed Tracker to reach its address. Alerts wait until it does."
            ),
            Notice.NoReportAccess => (
                "Error reports need a permission",
                "This browser has not allowed Tracker to reach their address. They wait until it does."
            ),
            Notice.WebhookFailed => (
                "Alerts are not reaching your webhook",
                "It may have been deleted or changed. Alerts wait for 7 days: check its address, and send a test."
            ),
            Notice.ReportsFailed => (
                "Error reports are not arriving",
                "Their address does not take them. Diagnostics says why."
            ),
            Notice.NoSyncAccess => ("Sync needs a permission", NoSyncAccess),
            Notice.SyncFailed => (
                "Sync has failed",
                "Nothing is lost, and Tracker keeps trying. The dashboard says why, under Sync."
            ),
            Notice.SyncSkipped => (
                "Sync has skipped some files",
                "They are tried again at each exchange. The dashboard says why, under Sync."
            ),
            Notice.DataLost => ("Stored history has been lost", LossAdvice(notice.Loss)),
            Notice.NewerDatabase => ("This version of Tracker is too old", NewerDatabase),
            _ => (
                "New numbers could not be saved",
                "What is stored is safe, and open tabs keep trying. Check that the disk is not full."
            ),
        };

    private static string LossAdvice(Loss? loss)
    {
        static string Posts(int count) => count == 1 ? "1 post" : $"{count} posts";
        var what = loss is { PostsHeld: > 0 }
            ? $"Tracker held {Posts(loss.PostsHeld)} on {loss.HeldAt.Day.ToIso()}, and then found {loss.PostsFound}."
            : "Tracker has found its database empty.";
        return $"{what} Chrome empties a database whose files are damaged or cleared. Restore a backup to get it back. "
            + "Weekly backups wait until you do, or dismiss this.";
    }
}
