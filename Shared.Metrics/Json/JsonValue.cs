using System.Text.Json;
using System.Text.Json.Serialization;
using Transpiler.Interop;

namespace Tracker.Metrics.Json;

/// <summary>
/// Parsed JSON; JSON's null is C#'s null. In the browser it is what <c>JSON.parse</c> returned and the templates apply.
/// On .NET the bodies run.
/// </summary>
[External]
[JsonConverter(typeof(JsonValueConverter))]
public sealed class JsonValue
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        IgnoreReadOnlyProperties = true,
    };

    private readonly JsonElement _element;

    private JsonValue(JsonElement element) => _element = element;

    [Template("typeof {this} === 'object' && !Array.isArray({this})")]
    public bool IsObject => _element.ValueKind == JsonValueKind.Object;

    [Template("typeof {this} === 'string' ? {this} : null")]
    public string? AsText => _element.ValueKind == JsonValueKind.String ? _element.GetString() : null;

    [Template("typeof {this} === 'number' ? {this} : null")]
    public double? AsNumber => _element.ValueKind == JsonValueKind.Number ? _element.GetDouble() : null;

    [Template("typeof {this} === 'boolean' ? {this} : null")]
    public bool? AsFlag =>
        _element.ValueKind is JsonValueKind.True or JsonValueKind.False ? _element.GetBoolean() : null;

    [Template("Array.isArray({this}) ? {this} : null")]
    public JsonValue?[]? AsArray =>
        _element.ValueKind == JsonValueKind.Array ? [.. _element.EnumerateArray().Select(Wrap)] : null;

    /// <summary>Only for objects.</summary>
    [Template("Object.keys({this})")]
    public string[] Keys => [.. _element.EnumerateObject().Select(member => member.Name).Distinct()];

    [Template("JSON.parse({text})")]
    public static JsonValue? Parse(string text) => Wrap(JsonElement.Parse(text));

    [Template("JSON.stringify({value})")]
    public static string Write(object? value) => JsonSerializer.Serialize(value, Options);

    /// <summary>Only for objects.</summary>
    [Template("Object.hasOwn({this}, {name}) ? {this}[{name}] : null")]
    public JsonValue? Member(string name) => _element.TryGetProperty(name, out var member) ? Wrap(member) : null;

    /// <summary>
    /// Takes JSON that Tracker itself wrote for the record that it was written from. Nothing is checked.
    /// </summary>
    [Template("{this}")]
    public T Trusted<T>() => _element.Deserialize<T>(Options)!;

    internal void WriteTo(Utf8JsonWriter writer) => _element.WriteTo(writer);

    internal static JsonValue? Wrap(JsonElement element) =>
        element.ValueKind == JsonValueKind.Null ? null : new(element);
}

/// <summary>Lets records hold JSON of any shape on .NET, as they do in the browser.</summary>
[External]
internal sealed class JsonValueConverter : JsonConverter<JsonValue>
{
    public override JsonValue? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonValue.Wrap(JsonElement.ParseValue(ref reader));

    public override void Write(Utf8JsonWriter writer, JsonValue value, JsonSerializerOptions options) =>
        value.WriteTo(writer);
}
