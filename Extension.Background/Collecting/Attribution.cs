using Tracker.Background.History;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.History;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Background.Collecting;

/// <summary>Whose the data is that names no account.</summary>
/// <param name="SignedIn">The session that it belongs to, where that is not its tab's own.</param>
public sealed record Owner(AccountRef? Account, Evidence Evidence, Session? SignedIn = null)
{
    public static Owner Unknown => new(null, Evidence.None);
}

/// <summary>
/// Studio's replies name no account. They belong to whoever their tab is signed in as. But tabs share cookies, so after
/// a sign-in or a sign-out elsewhere an old tab may be served another account's data, and the data itself has to tell.
/// </summary>
public sealed class Attribution(StoredHistory history)
{
    /// <summary>Null when the owner is in doubt.</summary>
    /// <param name="latest">The last session that any tab has stated.</param>
    public async Task<Owner?> OwnerOf(Findings findings, Session? latest)
    {
        if (findings.StatedOwner is { } stated)
            return new(stated, Evidence.Handle);
        if ((findings.StatedSession ?? findings.TabSession) is not { Account: { } inTab } tab)
            return await OwnerInSilentTab(findings, latest);
        if (latest is null || inTab.IsSameAs(latest.Account) || findings.At < latest.At)
            return new(inTab, Evidence.SignedInTab);

        var likeTabs = await Resemblance(findings, tab);
        var likeLatest = await Resemblance(findings, latest);
        if (likeTabs > Math.Max(0, likeLatest))
            return new(inTab, Evidence.Presumed);
        var isLatests = latest.Account is not null && likeLatest > likeTabs && likeLatest >= 0;
        return isLatests ? new(latest.Account, Evidence.Presumed, latest) : null;
    }

    /// <summary>For a tab that has not said who is signed in, or last said that nobody is.</summary>
    private async Task<Owner?> OwnerInSilentTab(Findings findings, Session? latest)
    {
        if (latest?.Account is not { } account)
        {
            // The unknown account is adopted later. Its posts can be moved again, but its days would overwrite others.
            return findings.HasUnnamedFigures && await HasOwnAccountBut(null) ? null : Owner.Unknown;
        }

        var resemblance = await Resemblance(findings, latest);
        var mayBeAnothers =
            findings.At < latest.At && await HasOwnAccountBut(await history.Accounts.Resolve(account, latest.At));
        return resemblance > 0 || (resemblance == 0 && !mayBeAnothers) ? new(account, Evidence.Presumed, latest) : null;
    }

    private async Task<bool> HasOwnAccountBut(string? key) =>
        (await history.Accounts.Own(limit: 2)).Any(own => own.Key != key);

    /// <summary>
    /// Above zero when the findings look like what is stored for the account, below when they contradict it.
    /// </summary>
    private async Task<int> Resemblance(Findings findings, Session session)
    {
        if (session.Account is null)
            return 0;
        var account = await history.Accounts.Resolve(session.Account, session.At);
        var posts = await Task.WhenAll(findings.Posts.Select(seen => history.Post(seen.Id)));
        var score = posts.Sum(post => PostResemblance(post, account));
        foreach (var series in findings.Daily)
            score += SeriesResemblance(series, await history.Studio.Days(account, series.Metric));

        var known = (await history.Accounts.Get(account))?.Timeline.Current.Of(AccountMetric.Followers)?.Value;
        var seen = findings
            .Accounts.FirstOrDefault(figures => figures.Account is null)
            ?.Counts.Of(AccountMetric.Followers)
            ?.Value;
        if (known is not { } before || seen is not { } now)
            return score;
        return score + (Math.Abs(now - before) <= before / 10 ? 1 : -1);
    }

    private static int PostResemblance(PostRecord? post, string account)
    {
        if (post?.Claim is not { Evidence: > Evidence.Presumed } claim)
            return 0;
        if (claim.Account == account)
            return 1;

        // An account that is known by its handle alone may yet prove to be the other.
        return AccountKeys.IdIn(claim.Account) is null || AccountKeys.IdIn(account) is null ? 0 : -1;
    }

    private static int SeriesResemblance(DailySeries series, List<DailyValue> stored)
    {
        var days = stored.ToDictionary(day => day.Day);
        double? Known(Day day) => days.GetValueOrDefault(day)?.Value;

        var run = DailyRun.Of(series);

        // A zero on both sides says nothing.
        bool Overlaps(int index) =>
            run.Values[index] is { } value && Known(run.FirstDay + index) is { } known && (value != 0 || known != 0);
        var overlaps = Enumerable.Range(0, run.Values.Length).Count(Overlaps);
        var matches = Math.Max(DailyValues.Matches(run, 0, Known), DailyValues.Matches(run, run.Doubt, Known));
        if (overlaps == 0)
            return 0;
        return matches * 2 >= overlaps ? 1 : -1;
    }
}
