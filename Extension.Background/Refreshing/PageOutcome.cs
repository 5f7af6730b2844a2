using Tracker.Background.Sending;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;

namespace Tracker.Background.Refreshing;

/// <summary>What came of a request for a page.</summary>
/// <param name="StopsAt">What TikTok put in the way.</param>
/// <param name="IsTransient">Whether to back off, and ask for the same page again.</param>
public sealed record PageOutcome(Findings? Findings, string? Failure, string? StopsAt, bool IsTransient)
{
    private const string Source = "Refreshed page";
    private const string Firewall = "a firewall page";

    public static PageOutcome Of(WebReply reply, Target target, double now)
    {
        var obstacle = ServedPage.Obstacle(reply.Text, reply.Url) switch
        {
            Notice.SignedOut => "a login page",
            Notice.Captcha => "a captcha",
            Notice.Firewall => Firewall,
            _ => reply.Status is 401 or 403 ? Firewall : null,
        };
        if (obstacle is not null)
            return new(null, $"TikTok showed {obstacle}.", obstacle, false);
        if (!reply.IsSuccess)
            return new(null, reply.Problem, null, reply.Status is 0 or 408 or 429 or >= 500);

        // Only the page's own subject is kept. Who is signed in is left out too: the request has no cookies.
        var read = ServedPage.Read(reply.Text, now);
        var posts = read.SelectMany(findings => findings.Posts).Where(post => target.PostId is null ? IsOf(target, post.Author) : post.Id == target.PostId).ToList();
        var accounts = read.SelectMany(findings => findings.Accounts).ToList();
        var own = accounts.Where(seen => IsOf(target, seen.Account)).ToList();
        var hasNumbers = target.PostId is null ? own.Any(seen => seen.Counts.AnyKnown()) : posts.Any(post => post.Counts.AnyKnown());
        return hasNumbers ? new(new(Source, now) { Posts = [.. posts.Select(post => post with { Encounter = Encounter.Opened })], Accounts = [.. own.Select(seen => seen with { Encounter = Encounter.Opened })] }, null, null, false)
            : read.Any(findings => findings.Outcome == Outcome.Unavailable) ? new(null, "TikTok says that it is private, or gone.", null, false)
            : target.PostId is null && accounts.Any(seen => seen.Account?.Handle == target.Account.Handle) && own.Count == 0 ? new(null, "Another account has this handle now.", null, false)
            : new(new(Source, now) { Outcome = Outcome.NotUnderstood, Shape = read.Select(findings => findings.Shape).OfType<string>().FirstOrDefault() }, "The page held no numbers that Tracker can read.", null, false);
    }

    private static bool IsOf(Target target, AccountRef? account) => account is not null && target.Account.Matches(account.Id, account.Handle);
}
