using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Observations;

/// <summary>How reading a source went.</summary>
public enum Outcome
{
    Read,

    /// <summary>TikTok says that there is no such account or post, or that it is private.</summary>
    Unavailable,

    /// <summary>The source needs a session and there is none.</summary>
    SignedOut,

    /// <summary>TikTok answered with an error.</summary>
    Refused,
    NotUnderstood,
    TooLarge,
    TooDeep,

    /// <summary>The page sent more tap events than any real page does. Those skipped were dropped.</summary>
    Flooded,

    /// <summary>The reply held nothing, and gave no reason.</summary>
    Empty,
}

/// <summary>Who was signed in at a moment. Without an account, nobody was.</summary>
[ObjectLiteral]
public sealed record Session(AccountRef? Account, Moment At)
{
    public static readonly Func<JsonValue?, bool> Shape = With(("account", Optional(AccountRef.Shape)), ("at", Time));
}

/// <summary>Everything that one reply, embedded script or look at the page yielded.</summary>
/// <param name="Source">The name of the source, as users see it.</param>
/// <param name="At">When the source stated it.</param>
[ObjectLiteral]
public sealed record Findings(string Source, Moment At)
{
    public Outcome Outcome { get; set; }

    /// <summary>How many items could not be read.</summary>
    public int Skipped { get; set; }

    /// <summary>The key names and types of a reply that could not be read in full.</summary>
    public string? Shape { get; set; }

    /// <summary>Set when the source itself says who is signed in.</summary>
    public Session? StatedSession { get; set; }

    /// <summary>
    /// Set when the source names the account that its figures describe. Only Studio's older endpoint does.
    /// </summary>
    public AccountRef? StatedOwner { get; set; }

    /// <summary>The last session that the same tab had stated.</summary>
    public Session? TabSession { get; set; }

    public Absence? Absence { get; set; }

    public List<PostObservation> Posts { get; init; } = [];

    public List<AccountObservation> Accounts { get; init; } = [];

    /// <summary>Always of the signed-in account.</summary>
    public List<DailySeries> Daily { get; init; } = [];

    public List<Insight> Insights { get; init; } = [];

    public TopicObservation[]? Topics { get; set; }

    /// <summary>Always of the signed-in account.</summary>
    public IncomeSeries[]? Income { get; set; }

    public PostIncome[]? PostIncome { get; set; }

    public bool HasCounts =>
        Daily.Count + Insights.Count > 0
        || Topics?.Length > 0
        || Income?.Length > 0
        || Posts.Any(post => post.Counts.AnyKnown())
        || Accounts.Any(seen => seen.Counts.AnyKnown());

    public bool HasNumbers => Posts.Count + Accounts.Count + Daily.Count + Insights.Count > 0;

    /// <summary>With repeats, and without advertisers.</summary>
    public List<AccountRef> NamedAccounts =>
        [
            .. Accounts
                .Select(seen => seen.Account)
                .Concat(Posts.Where(post => !post.Ad).Select(post => post.Author))
                .OfType<AccountRef>(),
        ];

    /// <summary>Whether it holds figures of an account as a whole without naming the account.</summary>
    public bool HasUnnamedFigures =>
        Daily.Count > 0
        || Income?.Length > 0
        || Insights.Any(insight => insight.PostId is null)
        || Accounts.Any(seen => seen.Account is null);

    /// <summary>Whether any of it belongs to the signed-in account without naming it.</summary>
    public bool NeedsOwner => HasUnnamedFigures || Posts.Any(post => post.Author is null);
}
