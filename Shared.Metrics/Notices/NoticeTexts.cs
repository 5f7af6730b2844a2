using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Notices;

/// <summary>What a notice says: what happened, and what to do about it.</summary>
public static class NoticeTexts
{
    public static string NewerDatabase =>
        Relay(
            "Your data was last opened by a newer version of Tracker. It has been left untouched. Install that "
                + "version again to go on."
        );

    public static string NoSyncAccess =>
        Relay("This browser has not given Tracker the permission to reach the sync server.");

    public static (string Title, string Advice) Of(Notice notice) =>
        notice.Kind switch
        {
            Notice.SignedOut => (
                Say("You are signed out of TikTok"),
                Say("Sign in, and Tracker goes on collecting from Studio.")
            ),
            Notice.SessionExpired => (
                Say("Your TikTok session has expired"),
                Say("You are signed out. Sign in again, and Tracker goes on collecting from Studio.")
            ),
            Notice.Captcha => (
                Say("TikTok is showing a captcha"),
                Say("Solve it in that tab. New numbers arrive once it is gone.")
            ),
            Notice.Firewall => (Say("TikTok's firewall blocked a page"), Say("Wait a moment, then reload that tab.")),
            Notice.Refused => (
                Say("TikTok refused a request"),
                Say("{source} came back without data. Reloading the tab usually helps.", SourceOf(notice))
            ),
            Notice.Changed => (
                Say("TikTok seems to have changed"),
                Say(
                    "Tracker found no numbers in this source: {source}. What is stored is safe. Look for "
                        + "an update of Tracker.",
                    SourceOf(notice)
                )
            ),
            Notice.Oversized => (
                Say("A reply was skipped"),
                Say("{source} was over 16 MB, or nested over 64 levels deep.", SourceOf(notice))
            ),
            Notice.NoBackup => (
                Say("The weekly backup failed"),
                Say("The dashboard says why, under Import and export.")
            ),
            Notice.RefreshStopped => (
                Say("Refresh has stopped"),
                Say(
                    "TikTok showed a captcha, a firewall or a login page. Tracker makes no more requests until "
                        + "you resume it."
                )
            ),
            Notice.Repaired => (
                Say("Damaged data was repaired"),
                Say(
                    "Some stored records were damaged. They are set aside under Diagnostics, and the totals are "
                        + "rebuilt. Restoring a backup brings back whatever they held."
                )
            ),
            Notice.SettingsReset => (
                Say("Some settings were damaged"),
                Say("They are back at their defaults, so check them. The damaged ones are set aside under Diagnostics.")
            ),
            Notice.NoSiteAccess => (
                Say("Tracker has no access to TikTok"),
                Say(
                    "Its site access is restricted in your browser, so it cannot collect or refresh. "
                        + "Allow it on www.tiktok.com."
                )
            ),
            Notice.NoWebhookAccess => (
                Say("The webhook needs a permission"),
                Say("This browser has not allowed Tracker to reach its address. Alerts wait until it does.")
            ),
            Notice.NoReportAccess => (
                Say("Error reports need a permission"),
                Say("This browser has not allowed Tracker to reach their address. They wait until it does.")
            ),
            Notice.WebhookFailed => (
                Say("Alerts are not reaching your webhook"),
                Say("It may have been deleted or changed. Alerts wait for 7 days: check its address, and send a test.")
            ),
            Notice.ReportsFailed => (
                Say("Error reports are not arriving"),
                Say("Their address does not take them. Diagnostics says why.")
            ),
            Notice.NoSyncAccess => (Say("Sync needs a permission"), Retell(NoSyncAccess)),
            Notice.SyncFailed => (
                Say("Sync has failed"),
                Say("Nothing is lost, and Tracker keeps trying. The dashboard says why, under Sync.")
            ),
            Notice.SyncSkipped => (
                Say("Sync has skipped some files"),
                Say("They are tried again at each exchange. The dashboard says why, under Sync.")
            ),
            Notice.DataLost => (Say("Stored history has been lost"), LossAdvice(notice.Loss)),
            Notice.NewerDatabase => (Say("This version of Tracker is too old"), Retell(NewerDatabase)),
            _ => (
                Say("New numbers could not be saved"),
                Say("What is stored is safe, and open tabs keep trying. Check that the disk is not full.")
            ),
        };

    private static string SourceOf(Notice notice) => Retell(notice.Source ?? "");

    private static string LossAdvice(Loss? loss)
    {
        var what = loss is { PostsHeld: > 0 }
            ? SayCounted(
                loss.PostsHeld,
                "Tracker held {count} post on {day}, and then found {found}.",
                "Tracker held {count} posts on {day}, and then found {found}.",
                loss.HeldAt.Day.ToIso(),
                Spoken.Number(loss.PostsFound)
            )
            : Say("Tracker has found its database empty.");
        var advice = Say(
            "The browser empties a database whose files are damaged or cleared. Restore a backup to get it back. "
                + "Weekly backups wait until you do, or dismiss this."
        );
        return $"{what} {advice}";
    }
}
