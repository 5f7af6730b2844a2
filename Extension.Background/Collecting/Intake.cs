using Tracker.Background.History;
using Tracker.Background.Notices;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Settings;

namespace Tracker.Background.Collecting;

/// <summary>
/// Takes findings into history: works out whose they are, drops what is out of scope, and merges the rest.
/// </summary>
public sealed class Intake(StoredHistory history, UserSettings settings, IIntakeStep[] steps)
{
    private readonly Merger _merger = new(history);
    private readonly Attribution _attribution = new(history);
    private readonly ScopeFilter _scope = new(history, settings);

    public async Task Take(Findings findings)
    {
        var session = findings.StatedSession ?? findings.TabSession;
        var following = SessionKind.Follow(history.Transaction, session);
        var health = SourceLog.Read(history.Transaction, findings.Source);

        // Posts that were only passed are mostly out of scope.
        List<Task> reads =
        [
            following,
            health,
            history.Accounts.ReadAhead(findings.NamedAccounts),
            history.Log.ReadAhead(),
            .. findings.Posts.Where(post => post.Encounter != Encounter.Passing).Select(post => history.Post(post.Id)),
        ];
        await Task.WhenAll(reads);
        if (findings.StatedSession is not null || findings.NeedsOwner)
            await AddSignIn(session);

        var owner = findings.NeedsOwner ? await _attribution.OwnerOf(findings, await following) : Owner.Unknown;
        SourceLog.Record(history.Transaction, await health, findings, isOwnerInDoubt: owner is null);

        // It may have signed in while Tracker was paused, when no account is recorded.
        await AddSignIn(owner?.SignedIn);
        await Merge(owner is null ? WithoutUnnamed(findings) : findings, owner ?? Owner.Unknown);
        await history.Save();
    }

    private static Findings WithoutUnnamed(Findings findings)
    {
        var named = findings.Posts.Where(post => post.Author is not null).ToList();
        return findings with
        {
            Posts = named,
            Accounts = [.. findings.Accounts.Where(seen => seen.Account is not null)],
            Daily = [],
            Income = null,
            PostIncome = null,
            Insights = [.. findings.Insights.Where(insight => named.Any(post => post.Id == insight.PostId))],
        };
    }

    private async Task Merge(Findings findings, Owner owner)
    {
        // By id alone where it is known: the handle in an old tab may be out of date.
        var account = owner.Account?.Id is { } id ? new(id, null) : owner.Account;
        var posts = (await new NumericNames(history.Accounts).Settle(findings.Posts))
            .Select(post =>
                post.Author is null
                    ? post with
                    {
                        Author = account,
                        Inferred = owner.Evidence,
                        Encounter = Encounter.Studio,
                    }
                    : post
            )
            .ToList();
        var accounts = findings
            .Accounts.Select(seen => seen.Account is null ? seen with { Account = account } : seen)
            .ToList();

        // What was opened goes first, because it makes accounts "already kept" for what was only passed.
        bool[] passes = [false, true];
        foreach (var isPassing in passes)
        {
            await _merger.AddAccounts(
                await _scope.Accounts(accounts.Where(seen => (seen.Encounter == Encounter.Passing) == isPassing))
            );
            await _merger.AddPosts(
                await _scope.Posts(posts.Where(post => (post.Encounter == Encounter.Passing) == isPassing))
            );
        }

        await _merger.AddStudioFigures(
            account,
            findings.At,
            findings.Daily,
            [.. findings.Insights.Where(insight => insight.PostId is null)]
        );
        foreach (var post in findings.Insights.Select(insight => insight.PostId).OfType<string>().Distinct())
            await history.Studio.AddInsights(post, [.. findings.Insights.Where(insight => insight.PostId == post)]);

        if (findings.Absence is { } absence)
            await _merger.AddAbsence(absence, findings.At);

        foreach (var step in steps)
            await step.Take(history, findings, new(account, settings));
    }

    private async Task AddSignIn(Session? session)
    {
        if (session?.Account is { } account)
            await AdoptUnknown(await _merger.AddSignIn(account, session.At));
    }

    // With a second own account there is no telling whose it was.
    private async Task AdoptUnknown(string key)
    {
        if (await history.Accounts.Get(AccountKeys.Unknown) is not { } unknown)
            return;
        if ((await history.Accounts.Own(limit: 2)).All(own => own.Key == key))
            await history.Join(unknown, key);
    }
}
