using Transpiler.Interop;

namespace Tracker.Content.Tap;

/// <summary>
/// The events on <c>document</c> by which the page tap and the content script, which live in different worlds, talk.
/// </summary>
internal static class TapProtocol
{
    /// <summary>From the tap, in case it loaded second.</summary>
    public const string Ready = "tracker:tap-ready";

    /// <summary>From a new tap. One that is there already cancels it, and goes on in its place.</summary>
    public const string Arrived = "tracker:tap-arrived";

    /// <summary>To the tap: how the paths worth copying end.</summary>
    public const string Paths = "tracker:paths";

    /// <summary>To the tap of an earlier release, which outlives an update: which of those to copy as blobs.</summary>
    public const string BlobPaths = "tracker:blob-paths";

    /// <summary>From the tap: the serial number of a reply that it has begun to copy.</summary>
    public const string Coming = "tracker:reply-coming";

    /// <summary>
    /// From the tap: the text of the next reply. A bare text crosses without the copying that an object needs.
    /// </summary>
    public const string Body = "tracker:reply-body";

    /// <summary>From the tap: a <see cref="TappedReply"/>.</summary>
    public const string Reply = "tracker:reply";
}

/// <param name="WasParsed">The page had the browser parse it, so long numbers in the text are rounded.</param>
[ObjectLiteral]
internal sealed record TappedReply(string Url, int Status, bool WasParsed, double Serial);
