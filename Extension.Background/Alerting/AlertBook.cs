using Tracker.Background.Filing;
using Tracker.Background.Storing;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Analysis;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messages;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Readers;
using Tracker.Metrics.Records;

namespace Tracker.Background.Alerting;

/// <summary>Files alerts in the transaction that holds their cause, so that each fires once whenever the worker is stopped.</summary>
public sealed class AlertBook(Books books, Settings settings, double now, Func<double, string> formatNumber)
{
    /// <summary>The subject of the marks that say when this browser last checked.</summary>
    public const string Clock = "clock:";

    private const int LongestCaption = 140;

    public Books Books => books;

    public Settings Settings => settings;

    public double Now => now;

    public int Raised { get; private set; }

    public static string NameOf(AccountRecord account) => account.Handle is { } handle ? "@" + handle : "An account";

    public string Number(double value) => formatNumber(value);

    public string Shown(Count count) => (count.IsRounded ? "≈" : "") + formatNumber(count.Value);

    /// <summary>The thresholds of the rules of one kind that cover an account, lowest first.</summary>
    public List<double> Thresholds(string kind, AccountRecord account)
    {
        var isWatched = settings.WatchList.Any(watched => watched.Matches(account.Id, account.Handle));
        return [.. settings.AlertRules.Where(rule => rule.Kind == kind && rule.Covers(account, isWatched)).Select(rule => rule.Threshold).OrderBy(threshold => threshold)];
    }

    public Task<Mark?> MarkOf(string subject, string name) => books.Transaction.Get(Tables.Marks, $"{subject}/{name}");

    public void SetMark(string subject, string name, bool isRaised = true) => books.Transaction.Put(Tables.Marks, $"{subject}/{name}", new(now, isRaised));

    /// <summary>True the first time only.</summary>
    public async Task<bool> IsFirst(string subject, string name)
    {
        if (await MarkOf(subject, name) is not null)
            return false;
        SetMark(subject, name);
        return true;
    }

    /// <summary>The highest of some thresholds that a subject's count has just crossed for the first time.</summary>
    public async Task<double?> Crossed(string subject, int position, Timeline before, Timeline after, IEnumerable<double> thresholds)
    {
        double? highest = null;
        foreach (var threshold in thresholds.Where(one => !Conditions.IsPast(before.Current.At(position), one) && Conditions.IsPast(after.Current.At(position), one)).OrderBy(one => one))
        {
            if (Conditions.HasCrossed(Track.Of(await books.Log.All(subject), position), threshold) && await IsFirst(subject, $"passed/{threshold}"))
                highest = threshold;
        }

        return highest;
    }

    public void RaiseOfPost(string kind, AccountRecord account, PostRecord post, string title, string? detail)
    {
        string?[] lines = [Fields.Shorten(post.Details.Caption?.Value.Replace("\n", " ") ?? "", LongestCaption), detail];
        var text = string.Join("\n", lines.OfType<string>().Where(line => line != ""));
        Raise(new("", kind, now, account.Key, post.Id, title, text, TikTokAddress.OfPost(account.Handle, post.Id, post.Details.Photo?.Value == true)));
    }

    public void RaiseOfAccount(string kind, AccountRecord account, string title, string text) =>
        Raise(new("", kind, now, account.Key, null, title, text, account.Handle is { } handle ? TikTokAddress.OfProfile(handle) : null));

    public void Raise(Alert alert)
    {
        var id = $"{SortKeys.Descending(Math.Floor(now))}/{alert.Kind}/{alert.PostId ?? alert.Account}/{Raised++}";
        books.Transaction.Put(Tables.Alerts, id, alert with { Id = id });
    }
}
