using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;

namespace Tracker.Metrics.Import.Formats;

/// <summary>Finds the owner's profile and posts in a JSON archive by their fields, wherever they are nested.</summary>
public sealed class JsonArchive
{
    // The entries of a list are alike, and the watch history has hundreds of thousands.
    private const int SampleEntries = 20;

    private readonly List<ArchiveFields> _profiles = [];
    private readonly List<ArchiveFields> _likelyProfiles = [];
    private readonly List<ArchiveFields> _posts = [];
    private bool _hasTypicalName;

    /// <summary>Whether a document, or the first item of a list, is of an archive.</summary>
    public static bool Holds(JsonValue? first) =>
        Search([first]) is var found && (found._hasTypicalName || found._profiles.Count + found._posts.Count > 0);

    /// <summary>An archive with nothing to import is refused.</summary>
    public static DataArchive Read(IEnumerable<JsonValue?> items)
    {
        var found = Search([.. items]);
        return DataArchive.Of(found._profiles.Count > 0 ? found._profiles : found._likelyProfiles, found._posts);
    }

    private static JsonArchive Search(JsonValue?[] items)
    {
        var found = new JsonArchive();
        if (items is [var document] && !FieldsOf(document).IsOwnPost(isInListOfPosts: false))
            found.Visit(document, "", "", isInList: false);
        else
            found.VisitList(items, "", "");
        return found;
    }

    private static ArchiveFields FieldsOf(JsonValue? entry)
    {
        var fields = new ArchiveFields();
        foreach (var name in entry.Names())
            fields.Add(name, entry.Text(name) ?? (entry.At(name)?.AsNumber is { } number ? $"{number}" : ""));
        return fields;
    }

    private void Visit(JsonValue? value, string name, string parentName, bool isInList)
    {
        if (value?.AsArray is { } entries)
        {
            VisitList(entries, name, parentName);
            return;
        }

        var fields = FieldsOf(value);
        if (fields.IsOwnProfile)
            _profiles.Add(fields);
        else if (!isInList && (fields.MayBeOwnProfile || (Headers.Key(name) == "profilemap" && fields.Has("username"))))
            _likelyProfiles.Add(fields);

        foreach (var child in value.Names())
        {
            _hasTypicalName |= ArchiveNames.IsTypical(child);
            var isSection = value.At(child) is { } member && (member.IsObject || member.AsArray is not null);
            if (isSection && !ArchiveNames.IsAboutOthers(child))
                Visit(value.At(child), child, name, isInList);
        }
    }

    private void VisitList(JsonValue?[] entries, string name, string parentName)
    {
        var isListOfPosts = Headers.Key(name) == "videolist" && ArchiveNames.SaysPosts(parentName);
        var sample = entries.Take(SampleEntries).ToList();
        if (sample.Any(entry => FieldsOf(entry).IsOwnPost(isListOfPosts)))
        {
            _posts.AddRange(entries.Select(FieldsOf));
            return;
        }

        foreach (var entry in sample)
            Visit(entry, name, parentName, isInList: true);
    }
}
