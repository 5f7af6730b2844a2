using Tracker.Metrics.Calendar;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Observations;
using Transpiler.Interop;

namespace Tracker.Metrics.Posts;

/// <summary>
/// An account's newest posts: at least <paramref name="AtLeast"/>, and all from the day <paramref name="Since"/> on.
/// </summary>
[ObjectLiteral]
public sealed record GetLatestPosts(string Account, Day? Since, int AtLeast) : IRequest<LatestPosts>
{
    public static RequestName<GetLatestPosts, LatestPosts> Name => new("GET_LATEST_POSTS");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record LatestPosts(Video[] Videos, Derived Baseline);

[ObjectLiteral]
public sealed record GetGainers(string Account) : IRequest<Gainers>
{
    public static RequestName<GetGainers, Gainers> Name => new("GET_GAINERS");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Measured">How many posts had a speed.</param>
[ObjectLiteral]
public sealed record Gainers(Gainer[] Fastest, int Measured);

[ObjectLiteral]
public sealed record Gainer(Video Video, Speed Speed);

[ObjectLiteral]
public sealed record GetPost(string Id) : IRequest<PostReport>
{
    public static RequestName<GetPost, PostReport> Name => new("GET_POST");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Video">Null for a post that is not tracked.</param>
/// <param name="ViewsReadAt">When its views were last stated.</param>
[ObjectLiteral]
public sealed record PostReport(
    Video? Video,
    Derived Baseline,
    Speed? Speed,
    Moment? ViewsReadAt,
    GrowthPoint[] Growth,
    Insight[] Insights,
    Forecast[] Forecast,
    PostRank? Rank
);

/// <summary>A post's place by views among its account's tracked posts. Those with equal views share one.</summary>
[ObjectLiteral]
public sealed record PostRank(int Place, int Of);
