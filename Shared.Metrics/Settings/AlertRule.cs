using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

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

/// <summary>A kind of rule, and the range of its threshold.</summary>
public sealed record RuleKind(string Name, double Least, double Most, double Usual);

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
        new(Views, 1, 1e12, 50_000),
        new(TakingOff, 1.1, 1000, 3),
        new(Followers, 1, 1e12, 10_000),
        new(Milestones, 1, 1e12, 100),
        new(FollowerDrop, 0.1, 100, 2),
        new(Engagement, 1, 100, 30),
        new(NewPost, 0, 1e12, 0),
        new(Gone, 0, 1e12, 0),
        new(Unseen, 1, 365, 7),
    ];
}
