using Tracker.Metrics.Messaging;
using Transpiler.Interop;

namespace Tracker.Metrics.Patterns;

[ObjectLiteral]
public sealed record GetPatterns(string Account) : IRequest<PatternReport>
{
    public static RequestName<GetPatterns, PatternReport> Name => new("GET_PATTERNS");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Patterns">
/// Every group that had enough posts to be tested, the highest lift of each question first.
/// </param>
/// <param name="PostsByTime">For each weekday from Monday, the settled posts of each three-hour block.</param>
[ObjectLiteral]
public sealed record PatternReport(Pattern[] Patterns, AskedQuestion[] Questions, int[][] PostsByTime);

/// <summary>How one group of an account's posts did against its others.</summary>
/// <param name="Key">Tells the groups of a question apart, where names may repeat.</param>
/// <param name="Lift">Its views as a multiple of the others'. Unless the verdict is clear, it may be chance.</param>
[ObjectLiteral]
public sealed record Pattern(
    string Question,
    string Key,
    string Name,
    string Verdict,
    double Lift,
    int Posts,
    int Others
)
{
    /// <summary>Whether it says of the other half of the posts what the other says of the first.</summary>
    public bool Mirrors(Pattern other) =>
        Question == other.Question
        && Posts == other.Others
        && Others == other.Posts
        && Math.Abs(Lift * other.Lift - 1) < 1e-9;
}

/// <param name="Posts">The settled posts for which the answer is known.</param>
[ObjectLiteral]
public sealed record AskedQuestion(string Question, int Posts);

public static class Verdicts
{
    public const string Better = "better";
    public const string Worse = "worse";
    public const string Unclear = "unclear";
}
