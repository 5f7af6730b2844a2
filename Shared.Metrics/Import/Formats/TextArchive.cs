using System.Text.RegularExpressions;
using Tracker.Metrics.Import.Tables;

namespace Tracker.Metrics.Import.Formats;

/// <summary>
/// Finds the owner's profile and posts in the files of a text archive, whose lines read <c>Name: value</c>.
/// </summary>
public sealed class TextArchive
{
    private static readonly Regex Field = new(@"^\ufeff?[ \t]*([A-Za-z][A-Za-z() ]{0,60}):([^\r]*)");

    private readonly List<ArchiveFields> _profiles = [];
    private readonly List<ArchiveFields> _posts = [];

    public bool IsEmpty => _profiles.Count + _posts.Count == 0;

    /// <summary>Null when the text is no part of an archive that Tracker can use.</summary>
    public static DataArchive? Read(string text)
    {
        var archive = new TextArchive();
        archive.Add(text, isNamedPosts: false);
        return archive.IsEmpty ? null : archive.Finish();
    }

    public void Add(string text, bool isNamedPosts)
    {
        var lines = text.Split('\n')
            .Select(line => Field.Match(line))
            .Where(field => field.Success)
            .Select(field => (Key: Headers.Key(field.Groups[1].Value), Value: field.Groups[2].Value))
            .ToList();
        var blocks = Blocks(lines).Where(block => block.Has("date") || block.Has("likes")).ToList();
        if (blocks.Any(block => block.IsOwnPost(isNamedPosts)))
            _posts.AddRange(blocks.Where(block => block.Has("likes")));

        var profile = new ArchiveFields();
        for (var index = 0; index < lines.Count; index++)
        {
            // In the lists of followers and blocked people, each name comes under a date.
            var isOtherPerson = lines[index].Key == "username" && index > 0 && lines[index - 1].Key == "date";
            if (!isOtherPerson)
                profile.Add(lines[index].Key, lines[index].Value);
        }

        if (profile.IsOwnProfile || (blocks.Count == 0 && profile.MayBeOwnProfile))
            _profiles.Add(profile);
    }

    public DataArchive Finish() => DataArchive.Of(_profiles, _posts);

    // Captions can hold empty lines, so a block ends only where its date or its likes come again.
    private static List<ArchiveFields> Blocks(List<(string Key, string Value)> lines)
    {
        List<ArchiveFields> blocks = [new()];
        var opener = lines.Select(line => line.Key).FirstOrDefault(key => key is "date" or "likes");
        foreach (var (key, value) in lines)
        {
            if (key == opener)
                blocks.Add(new());
            blocks[^1].Add(key, value);
        }

        return blocks;
    }
}
