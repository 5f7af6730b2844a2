using Tracker.Background.Adapters;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Notices;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Readers;
using Tracker.Metrics.Readers.Parsing;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Refresh;

/// <summary>What came of a request for a page.</summary>
/// <param name="IsTransient">Whether to back off, and ask for the same page again.</param>
public sealed record PageOutcome(Findings? Findings, string? Failure, Obstacle? Obstacle, bool IsTransient)
{
    private const string Source = SourceNames.RefreshedPage;
    private const string ListSource = SourceNames.RefreshedList;

    /// <summary>For a short link that TikTok has answered. Without an id, it leads to no post.</summary>
    public PostLink? LeadsTo { get; init; }

    /// <summary>Whether TikTok turned the request away, so that the page is to be left alone for a while.</summary>
    public bool IsTurnedAway => Obstacle is not null && Findings is null;

    /// <summary>Whether it shows that no obstacle stands in the way.</summary>
    public bool GotThrough => Obstacle is null && (Findings is not null || LeadsTo is not null);

    public static PageOutcome Of(WebReply reply, Target target, Moment now)
    {
        if (ObstacleIn(reply) is { } obstacle)
            return new(null, Relay("TikTok showed {obstacle}.", obstacle.Name), obstacle, false);

        if (target.Kind == PageKind.ShortLink && reply.Status is WebReply.Redirected or 404 or 410)
            return OfShortLink(reply);

        // An embed page says why it is empty with status 400.
        var read = reply.IsSuccess || reply.Status == 400 ? ServedPage.Read(reply.Text, target.Url, now) : [];
        return reply.IsSuccess || read.Count > 0
            ? OfPage(read, target, now)
            : new(null, reply.Problem, null, reply.IsTransient);
    }

    private static Obstacle? ObstacleIn(WebReply reply) =>
        ServedPage.Obstacle(reply.Text, reply.Url) switch
        {
            Notice.SignedOut => Obstacle.Login,
            Notice.Captcha => Obstacle.Captcha,
            Notice.Firewall => Obstacle.Firewall,
            _ => reply.Status is 401 or 403 ? Obstacle.Forbidden : null,
        };

    // Where it leads is only read, never requested, so it cannot take Tracker away from TikTok.
    private static PageOutcome OfShortLink(WebReply reply)
    {
        var isRelative = reply.Url.StartsWith('/') && !reply.Url.StartsWith("//", StringComparison.Ordinal);
        var link = PostLinks.Parse(isRelative ? TikTokAddress.Origin + reply.Url : reply.Url);
        return new(null, null, null, false) { LeadsTo = link?.Id is null ? new(null, null, null) : link };
    }

    // Only the page's own subject is kept. Who is signed in is left out too: the request has no cookies.
    private static PageOutcome OfPage(List<Findings> read, Target target, Moment now)
    {
        var posts = read.SelectMany(findings => findings.Posts)
            .Where(post => target.IsOfAccount ? IsOf(target, post.Author) : post.Id == target.Subject)
            .ToList();
        var accounts = read.SelectMany(findings => findings.Accounts).ToList();
        var own = accounts
            .Where(seen => IsOf(target, seen.Account) || posts.Any(post => post.Author == seen.Account))
            .ToList();
        var found = new Findings(target.Kind == PageKind.List ? ListSource : Source, now)
        {
            Posts = [.. posts.Select(post => post with { Encounter = Encounter.Opened })],
            Accounts = [.. own.Select(seen => seen with { Encounter = Encounter.Opened })],
            Topics =
            [
                .. read.SelectMany(findings => findings.Topics ?? []).Where(topic => topic.Key == target.Subject),
            ],
            Absence = read.Select(findings => findings.Absence).FirstOrDefault(absence => IsAbout(target, absence)),
        };
        if (posts.Any(post => post.Counts.AnyKnown()) || (target.Kind != PageKind.Post && found.HasCounts))
        {
            return new(found, null, null, false);
        }

        if (read.Any(findings => findings.Outcome == Outcome.Unavailable))
            return new(found with { Outcome = Outcome.Unavailable }, WhyNotShown(found.Absence), null, false);

        if (target.IsOfAccount && own.Count == 0 && accounts.Any(seen => seen.Account?.Handle == target.Subject))
            return new(null, Relay("Another account has this handle now."), null, false);

        // Embed pages come as an empty shell at times, which is no sign that TikTok has changed.
        var unread = new Findings(found.Source, now)
        {
            Outcome = target.IsEmbed ? Outcome.Empty : Outcome.NotUnderstood,
            Shape = read.Select(findings => findings.Shape).OfType<string>().FirstOrDefault(),
        };
        return new(unread, Relay("The page held no numbers that Tracker can read."), Obstacle.Unreadable, false);
    }

    private static string WhyNotShown(Absence? absence) =>
        absence switch
        {
            { PostId: null, State: States.Deleted } => Relay("TikTok knows no account by this name."),
            { PostId: null } => Relay("The account is private."),
            { State: States.Deleted } => Relay("A post has been deleted."),
            _ => Relay("TikTok does not show a page to visitors who are signed out."),
        };

    private static bool IsAbout(Target target, Absence? absence) =>
        target.IsOfAccount ? IsOf(target, absence?.Account) : absence?.PostId == target.Subject;

    private static bool IsOf(Target target, AccountRef? account) =>
        account is not null && target.Account?.Matches(account.Id, account.Handle) == true;
}
