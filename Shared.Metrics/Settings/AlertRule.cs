using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Settings;

/// <param name="Accounts">One of the groups below, or an account's key.</param>
/// <param name="Threshold">In the unit of its <see cref="RuleKind"/>.</param>
[ObjectLiteral]
public sealed record AlertRule(string Kind, string Accounts, double Threshold, bool Enabled)
{
    public const string AllAccounts = "all";
    public const string OwnAccounts = "own";
    public const string WatchedAccounts = "watched";
    public const string OwnAndWatched = "ownAndWatched";
    public const int Most = 100;

    public static AlertRule[] Defaults =>
        [
            new(RuleKinds.Views, OwnAccounts, 10_000, true),
            new(RuleKinds.Views, OwnAccounts, 100_000, true),
            new(RuleKinds.Views, OwnAndWatched, 1_000_000, true),
            new(RuleKinds.TakingOff, OwnAndWatched, 3, true),
            new(RuleKinds.Milestones, OwnAccounts, 100, true),
            new(RuleKinds.FollowerDrop, OwnAccounts, 2, true),
            new(RuleKinds.Engagement, OwnAccounts, 30, true),
            new(RuleKinds.NewPost, WatchedAccounts, 0, true),
            new(RuleKinds.Unseen, OwnAccounts, 7, true),
            new(RuleKinds.Gone, OwnAndWatched, 0, true),
        ];

    public static bool IsValid(JsonValue? rule) =>
        RuleKinds.All.FirstOrDefault(kind => kind.Name == rule.Text("kind")) is { } known
        && With(("threshold", Between(known.Least, known.Most)), ("enabled", Flag))(rule)
        && (
            rule.Text("accounts") is AllAccounts or OwnAccounts or WatchedAccounts or OwnAndWatched
            || AccountKeys.Shape(rule.At("accounts"))
        );

    public bool Covers(AccountRecord account, bool isWatched) =>
        Enabled
        && !AccountKeys.IsAdvertiser(account.Key)
        && Accounts switch
        {
            AllAccounts => true,
            OwnAccounts => account.IsOwn,
            WatchedAccounts => isWatched,
            OwnAndWatched => account.IsOwn || isWatched,

            // The account may have joined its id since the rule was made.
            _ => Accounts == account.Key || (AccountKeys.HandleIn(Accounts) is { } handle && handle == account.Handle),
        };
}

/// <summary>A kind of rule, as the editor words it: the text before the threshold, and the unit after it.</summary>
/// <param name="Sentence">Words the rule around what stands for its threshold.</param>
public sealed record RuleKind(string Name, Func<string, string> Sentence, double Least, double Most, double Usual)
{
    public string Text => Halves[0].Trim();

    /// <summary>Null for a kind without a threshold.</summary>
    public string? Unit => Halves is [_, var after] ? after.Trim() : null;

    private string[] Halves => Sentence("\n").Split('\n');
}

public static class RuleKinds
{
    public const string Views = "views";
    public const string TakingOff = "takingOff";
    public const string Followers = "followers";
    public const string Milestones = "milestones";
    public const string FollowerDrop = "followerDrop";
    public const string Engagement = "engagement";
    public const string NewPost = "newPost";
    public const string Unseen = "unseen";
    public const string Gone = "gone";

    public static readonly RuleKind[] All =
    [
        new(Views, gap => Say("A post passes {number} views", gap), 1, 1e12, 50_000),
        new(TakingOff, gap => Say("A post takes off, with {number} × the typical views at its age", gap), 1.1, 1000, 3),
        new(Followers, gap => Say("Followers pass {number}", gap), 1, 1e12, 10_000),
        new(Milestones, gap => Say("Followers pass a round number from {number} up", gap), 1, 1e12, 100),
        new(FollowerDrop, gap => Say("Followers drop by {number} % within a week", gap), 0.1, 100, 2),
        new(Engagement, gap => Say("Engagement falls {number} % below its usual level", gap), 1, 100, 30),
        new(NewPost, _ => Say("There is a new post"), 0, 1e12, 0),
        new(Gone, _ => Say("A post or an account is no longer shown"), 0, 1e12, 0),
        new(Unseen, gap => Say("No new numbers for {number} days", gap), 1, 365, 7),
    ];
}
