using System.Text.RegularExpressions;
using Tracker.Metrics.Import.Tables;

namespace Tracker.Metrics.Import.Formats;

/// <summary>
/// What the name of a section, folder or file in a data archive gives away. TikTok renames them, so no name is needed
/// to find anything: names rule out what is about other people, and tell an empty archive from another file.
/// </summary>
public static class ArchiveNames
{
    private static readonly Regex OthersVideos = new(
        "delet|liked|likelist|favou?rite|watch|brows|viewed|repost|sharehistory|saved|block"
    );
    private static readonly Regex OtherMatters = new(
        "follow|fans|friend|comment|chat|message|golive|tiktoklive|shop|history|search|autofill|wallet"
    );
    private static readonly Regex OwnMatters = new("profile|post");
    private static readonly Regex Posts = new(@"^(?:posts?|videos?)\z");
    private static readonly Regex Typical = new(
        "^(?:profilemap|profileinfo|profileinformation|profileandsettings|youractivity|likesandfavorites|likelist"
            + @"|watchhistory|videobrowsinghistory|directmessages?|recentlydeletedposts|loginhistory)\z"
    );
    private static readonly Regex JsonPart = new(@"(?:^|/)user_data[^/]*\.json\z");

    public static bool IsAboutOthers(string name)
    {
        var key = Headers.Key(name);
        return OthersVideos.IsMatch(key) || (OtherMatters.IsMatch(key) && !OwnMatters.IsMatch(key));
    }

    public static bool SaysPosts(string name) => Posts.IsMatch(Headers.Key(name));

    public static bool IsTypical(string name) => Typical.IsMatch(Headers.Key(name));

    public static bool IsJsonPart(string path) => JsonPart.IsMatch(path.ToLowerInvariant());

    /// <summary>The folder and the name of a text file, without its extension. Empty for any other file.</summary>
    public static List<string> OfTextFile(string path)
    {
        if (!path.ToLowerInvariant().EndsWith(".txt", StringComparison.Ordinal))
            return [];
        var names = path[..^4].Replace("\\", "/").Split('/');
        return [.. names.TakeLast(2)];
    }
}
