using System.Text.RegularExpressions;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Sync;

/// <summary>The name of a file in the shared folder, which tells enough to decide whether it has to be read.</summary>
/// <param name="First">The number of its browser's first file that it holds. It holds all up to the last.</param>
/// <param name="Tag">Random, or the fingerprint of the files that it replaces.</param>
/// <param name="Salt">Of the passphrase. Null if the file is not encrypted.</param>
public sealed record SyncFileName(string Browser, int First, int Last, string Tag, string? Salt)
{
    private static readonly Regex Form = new(
        @"^([0-9a-f]{12})-([0-9]{8})-([0-9]{8})-([0-9a-f]{16})\.ndjson\.gz(?:\.([0-9a-f]{32})\.aes)?\z"
    );

    public string Text =>
        $"{Browser}-{Digits.Pad(First, 8)}-{Digits.Pad(Last, 8)}-{Tag}.ndjson.gz{(Salt is null ? "" : $".{Salt}.aes")}";

    /// <summary>Null for a file that is not Tracker's.</summary>
    public static SyncFileName? Parse(string text) =>
        Form.Match(text) is { Success: true, Groups: var parts }
            ? new(
                parts[1].Value,
                (int)Digits.ParseWhole(parts[2].Value),
                (int)Digits.ParseWhole(parts[3].Value),
                parts[4].Value,
                parts[5].Value == "" ? null : parts[5].Value
            )
            : null;

    /// <param name="files">Of one browser, in order.</param>
    public static SyncFileName Replacing(List<SyncFileName> files) =>
        files[^1] with
        {
            First = files[0].First,
            Tag = TagOf(files),
        };

    /// <summary>Whether it replaces just such files as have been read already, and so holds nothing new.</summary>
    public bool RepeatsSomeOf(IEnumerable<SyncFileName> read) =>
        Tag == TagOf(read.Where(file => file.Browser == Browser && file.First >= First && file.Last <= Last));

    private static string TagOf(IEnumerable<SyncFileName> files) =>
        Fingerprint.Of(string.Join("\n", files.Select(file => file.Text).Order(StringComparer.Ordinal)));
}
