using System.Text.RegularExpressions;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;

namespace Tracker.Metrics.Readers.Parsing;

/// <summary>
/// The key names and types of a reply, without any of its values, so that a change at TikTok can be fixed from a bug
/// report.
/// </summary>
public sealed class ReplyShape
{
    private const int MostKeys = 1500;
    private const int MostKeysOfObject = 120;
    private const int MostItemsCompared = 50;

    private static readonly Regex FieldName = new(@"^(?!.*[0-9]{4})[A-Za-z_][A-Za-z0-9_.-]{0,59}\z");

    // Some objects are keyed by handle or by id. Such a key is also a value somewhere, which gives it away.
    private readonly HashSet<string> _values = [];
    private int _keys;

    public static string Of(JsonValue? reply)
    {
        var shape = new ReplyShape();
        shape.Gather(reply);
        return shape.Describe([reply], isKeyedByData: false);
    }

    /// <summary>Adds the shape to findings that a reader did not understand, or skipped parts of.</summary>
    public static Findings Note(Findings findings, JsonValue? reply)
    {
        if (findings.Outcome == Outcome.NotUnderstood || findings.Skipped > 0)
            findings.Shape = reply is null ? "not JSON" : Of(reply);
        return findings;
    }

    private static IEnumerable<JsonValue?> Children(JsonValue? value) =>
        value?.AsArray ?? value.Names().Select(name => value.At(name));

    private static string? PlainTypeOf(JsonValue? value)
    {
        if (value is null)
            return "null";
        if (value.AsText is not null)
            return "string";
        if (value.AsNumber is not null)
            return "number";
        return value.AsFlag is null ? null : "boolean";
    }

    private void Gather(JsonValue? value)
    {
        if (value?.AsText is { Length: <= 60 } text)
            _values.Add(text.ToLowerInvariant());
        foreach (var child in Children(value))
            Gather(child);
    }

    private string Describe(List<JsonValue?> values, bool isKeyedByData)
    {
        var plain = values.Select(PlainTypeOf);
        var items = values.SelectMany(value => value?.AsArray ?? []).Take(MostItemsCompared).ToList();
        string?[] nested =
        [
            values.Any(value => value?.AsArray is not null) ? $"[{Describe(items, false)}]" : null,
            values.Any(value => value is { IsObject: true })
                ? $"{{{string.Join(", ", Members(values, isKeyedByData))}}}"
                : null,
        ];
        return string.Join(" | ", plain.Concat(nested).OfType<string>().Distinct());
    }

    private IEnumerable<string> Members(List<JsonValue?> objects, bool isKeyedByData)
    {
        bool IsField(string name) =>
            !isKeyedByData && FieldName.IsMatch(name) && !_values.Contains(name.ToLowerInvariant());
        string Member(string name, IEnumerable<JsonValue?> values) =>
            $"{name}: {Describe([.. values.Take(MostItemsCompared)], name == "users")}";

        return objects
            .SelectMany(owner => owner.Names().Select(name => (Name: name, Value: owner.At(name))))
            .GroupBy(member => IsField(member.Name) ? member.Name : "*")
            .Take(MostKeysOfObject)
            .Where(_ => _keys++ < MostKeys)
            .Select(same => Member(same.Key, same.Select(member => member.Value)));
    }
}
