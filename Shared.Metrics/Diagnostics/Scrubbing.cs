using System.Text.RegularExpressions;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Diagnostics;

/// <summary>Takes what could be a user's data out of an error before it is kept.</summary>
public static class Scrubbing
{
    private const int LongestMessage = 300;
    private const int MostFrames = 12;

    // Messages quote what they are about, so all from the first quote to the last goes. An unclosed one takes the rest.
    private static readonly Regex Quoted = new(
        "(^|[^A-Za-z])(?:[\"'“‘`«][\u0000-\uffff]*[\"'”’`»]|[\"'“‘`«][\u0000-\uffff]*)"
    );
    private static readonly Regex Private = new(
        "[^ \t\n]*(?:[/@#=:][^ \t\n]|[0-9]{6}|[A-Za-z0-9_-]{28}|[\u0080-\u2025\u2027-\uffff])[^ \t\n]*"
    );
    private static readonly Regex Frame = new(
        @"^(?: +at .*chrome-extension://[a-p]{32}|[^ ]*@moz-extension://[0-9a-f-]{36})"
            + @"/([A-Za-z0-9_-]+\.js:[0-9]+:[0-9]+)\)?\z"
    );
    private static readonly Regex Identifier = new(@"^[A-Za-z]{1,40}\z");

    public static string Message(string message)
    {
        var unquoted = Quoted.Replace(LongTexts.Shorten(message, 1000), quote => quote.Groups[1].Value + "…");
        return LongTexts.Shorten(Private.Replace(unquoted, "…"), LongestMessage);
    }

    public static string Name(string? name) => name is not null && Identifier.IsMatch(name) ? name : "Error";

    /// <summary>The places in Tracker's own scripts, as <c>file:line:column</c>.</summary>
    public static string[] Frames(string? stack) =>
        [
            .. (stack ?? "")
                .Split('\n')
                .Take(100)
                .Select(line => Frame.Match(line).Groups[1].Value)
                .Where(frame => frame != "")
                .Take(MostFrames),
        ];
}
