using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Campaigns;

/// <summary>A list of posts that are followed, and paid for, together. It is stored as it is.</summary>
[ObjectLiteral]
public sealed record Campaign(string Id, string Name, Terms Terms, PostLink[] Links, Moment SavedAt)
{
    public const int MostLinks = 5000;

    /// <summary>In all campaigns. Each post that a feed shows is looked up among them.</summary>
    public const int MostLinksInAll = 20_000;

    public static readonly Func<JsonValue?, bool> Shape = With(
        ("id", Text),
        ("name", Text),
        ("terms", Terms.Shape),
        ("links", ListOf(PostLink.Shape)),
        ("savedAt", Time)
    );

    public IEnumerable<string> PostIds => Links.Select(link => link.Id).OfType<string>();

    /// <param name="target">Null if the short link leads to no post.</param>
    public Campaign Resolved(string code, PostLink? target)
    {
        PostLink Resolve(PostLink link) =>
            link.Id is null && link.Code == code ? target ?? link with { IsDead = true } : link;
        return this with { Links = [.. Links.Select(Resolve).DistinctBy(link => link.Key)] };
    }
}
