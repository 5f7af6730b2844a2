using System.Text.RegularExpressions;
using Tracker.Metrics.Json;
using Tracker.Metrics.Texts;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Adapters;

/// <param name="Status">0 when there was no answer.</param>
/// <param name="RetryAfter">The header, in seconds or as a date.</param>
public sealed record WebReply(int Status, string Url, string Text, string? RetryAfter)
{
    /// <summary>Stands for every redirect that was not followed, since Chrome hides their statuses.</summary>
    public const int Redirected = 302;

    private const int LongestReason = 200;

    // The reason ends up in bug reports, and some servers repeat the address or its key.
    private static readonly Regex Private = new("[^ ]*[/@][^ ]*|[A-Za-z0-9]{20,}");
    private static readonly Regex Blanks = new(@"[\u0000-\u0020]+");

    /// <summary>Sentry's header, which can come with any status.</summary>
    public string? RateLimits { get; init; }

    public bool IsSuccess => Status is >= 200 and < 300;

    /// <summary>Whether the same request may well succeed later.</summary>
    public bool IsTransient => Status is 0 or 408 or 425 or 429 or >= 500;

    public string Problem =>
        Status == 0
            ? Relay("There was no answer. The computer may be offline.")
            : Relay("The server answered with status {status}.", $"{Status}");

    /// <summary>With the server's own words, if it sent any but a web page.</summary>
    public string ProblemAndReason()
    {
        var json = GuardedJson.ParseAnySize(Text, hasExactDigits: false).Value;
        var said = json.Text("message") ?? json.Text("error") ?? json.Text("detail") ?? Text;
        var line = Blanks.Replace(LongTexts.Shorten(said.Trim(), LongestReason), " ");
        if (Status == 0 || line == "" || line.StartsWith('<'))
            return Problem;
        return Relay(
            "The server answered with status {status}. It said: “{answer}”.",
            $"{Status}",
            Private.Replace(line, "…")
        );
    }
}
