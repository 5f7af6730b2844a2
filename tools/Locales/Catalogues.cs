using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Tracker.Metrics.Texts;

namespace Tracker.Locales;

/// <summary>
/// The messages.json of each language. The English one follows the source, and the others follow that.
/// </summary>
public sealed class Catalogues(string folder)
{
    private const string English = "en";
    private const string Renewing = "Run './build.sh locales'.";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    // The source does not have these: they are edited in the English catalogue itself.
    private static readonly string[] OwnKeys = [Wording.LanguageKey, "description"];

    private IEnumerable<string> Languages => new DirectoryInfo(folder).GetDirectories().Select(one => one.Name).Order();

    /// <summary>Writes the English catalogue anew, and brings what the others still need into its order.</summary>
    public void Renew(List<SourceText> texts)
    {
        var expected = Expected(texts);
        foreach (var language in Languages)
        {
            var own = language == English ? expected : Read(language);
            var lines = expected.Keys.Where(own.ContainsKey).Select(key => $"  \"{key}\": {Write(own[key])}");
            File.WriteAllText(PathOf(folder, language), $"{{\n{string.Join(",\n", lines)}\n}}\n");
        }
    }

    public IEnumerable<string> Problems(List<SourceText> texts)
    {
        var expected = Expected(texts);
        return Languages.SelectMany(language =>
            ProblemsOf(language, expected).Select(problem => $"{PathOf(folder, language)}: error: {problem}")
        );
    }

    /// <summary>Without the notes for translators, and with the list of relayed texts.</summary>
    public void WriteForBrowser(string output, List<SourceText> texts)
    {
        // Where two fit a text, the one with more words of its own is the one that was meant.
        static int OwnLength(string english) =>
            Wording.Parts(english).Where((_, at) => at % 2 == 0).Sum(own => own.Length);

        var relayed = texts
            .Where(text => text.IsRelayed)
            .Select(text => text.English)
            .Distinct()
            .OrderByDescending(OwnLength);
        foreach (var language in Languages)
        {
            var messages = Read(language).ToDictionary(entry => entry.Key, entry => new Entry(entry.Value.Message));
            messages[Wording.RelayedKey] = new(string.Join("\n", relayed));
            Directory.CreateDirectory(Path.Combine(output, language));
            File.WriteAllText(PathOf(output, language), Write(messages));
        }
    }

    private static string PathOf(string root, string language) => Path.Combine(root, language, "messages.json");

    private static string Write<T>(T value) => JsonSerializer.Serialize(value, Json);

    private static string? FaultOf(string? message, string english, string language)
    {
        if (string.IsNullOrWhiteSpace(message))
            return language == English ? $"is missing. {Renewing}" : $"is missing. In English it is: {english}";
        if (language == English)
            return message == english ? null : $"differs from the source. {Renewing}";
        var names = Wording.Names(english);
        if (!Wording.Names(message).Order().SequenceEqual(names.Order()))
            return $"must have just these placeholders: {string.Join(" ", names.Select(name => $"{{{name}}}"))}";
        return message.Contains('$') ? "has a $, which browsers take for a placeholder of their own." : null;
    }

    private IEnumerable<string> ProblemsOf(string language, OrderedDictionary<string, Entry> expected)
    {
        var own = Read(language);
        foreach (var (key, english) in expected)
        {
            if (FaultOf(own.GetValueOrDefault(key)?.Message, english.Message, language) is { } fault)
                yield return $"'{key}' {fault}";
        }

        foreach (var key in own.Keys.Except(expected.Keys))
            yield return $"'{key}' is no longer used. {Renewing}";
    }

    private OrderedDictionary<string, Entry> Expected(List<SourceText> texts)
    {
        var expected = new OrderedDictionary<string, Entry>(Read(English).Where(entry => OwnKeys.Contains(entry.Key)));
        foreach (var same in texts.GroupBy(text => text.English))
        {
            var places = string.Join(", ", same.Select(text => text.Place).Distinct().Take(3));
            expected.Add(Wording.KeyOf(same.Key), new(same.Key, places));
        }

        return expected;
    }

    private OrderedDictionary<string, Entry> Read(string language) =>
        JsonSerializer.Deserialize<OrderedDictionary<string, Entry>>(File.ReadAllText(PathOf(folder, language)), Json)!;

    private sealed record Entry(string Message, string? Description = null);
}
