using System.Reflection;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;

namespace Tracker.Tests.Conventions;

/// <param name="Name">Its <c>type</c>.</param>
internal sealed record KnownRequest(string Name, Type Type, Type Reply);

/// <summary>Writes docs/message-types.md from the records and their comments.</summary>
internal sealed class MessageReference
{
    private static readonly Assembly Metrics = typeof(Done).Assembly;

    private static readonly Dictionary<string, XElement> Comments = XDocument
        .Load(Path.ChangeExtension(Metrics.Location, ".xml"))
        .Descendants("member")
        .ToDictionary(member => member.Attribute("name")!.Value);

    private readonly SortedDictionary<string, Type> _named = new(StringComparer.Ordinal);

    /// <summary>All that the worker answers.</summary>
    public static List<KnownRequest> Requests { get; } =
    [
        .. from type in Metrics.GetTypes()
        let name = type.GetProperty("Name", BindingFlags.Public | BindingFlags.Static)
        where name is { PropertyType.IsGenericType: true }
        let value = name.GetValue(null)!
        let text = (string)value.GetType().GetProperty("Text")!.GetValue(value)!
        orderby text
        select new KnownRequest(text, type, name.PropertyType.GenericTypeArguments[1]),
    ];

    /// <summary>The properties that are sent, by their names in JSON.</summary>
    public static Dictionary<string, PropertyInfo> FieldsOf(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property =>
                property.CanWrite && !(property.Name == "Type" && Requests.Any(request => request.Type == type))
            )
            .ToDictionary(property => JsonNamingPolicy.CamelCase.ConvertName(property.Name));

    public string Write()
    {
        const string Introduction =
            "Every field of every request and reply, generated from the records in `Shared.Metrics`."
            + " [Messages](messages.md) says how to use them, and which fields may be left out."
            + " `?` marks what can be null."
            + " To renew this page, run `TRACKER_RECORD=1 ./build.sh check -Filter MessageDocTests`.";
        var page = new StringBuilder(
            $"""
            # Message types

            {Introduction}

            ## Requests

            | Type | Fields | Reply | Notes |
            |---|---|---|---|

            """
        );
        foreach (var (name, type, reply) in Requests)
            page.Append($"| `{name}` | {Fields(type)} | `{NameOf(reply)}` | {Notes(type)} |\n");

        // Describing a type names further ones.
        var rows = new SortedDictionary<string, string>(StringComparer.Ordinal);
        while (_named.FirstOrDefault(named => !rows.ContainsKey(named.Key)) is { Key: { } name, Value: var type })
            rows[name] = $"| `{name}` | {Form(type)} | {Notes(type)} |\n";
        return $"{page}\n## Types\n\n| Type | Form | Notes |\n|---|---|---|\n{string.Concat(rows.Values)}";
    }

    private static string Notes(Type type)
    {
        var own = Comments.GetValueOrDefault($"T:{type.FullName}");
        var notes = new List<string> { TextOf(own?.Element("summary")) };
        foreach (var (name, property) in FieldsOf(type))
        {
            var parameter = own
                ?.Elements("param")
                .FirstOrDefault(note => note.Attribute("name")!.Value == property.Name);
            var summary = Comments.GetValueOrDefault($"P:{type.FullName}.{property.Name}")?.Element("summary");
            if (TextOf(parameter ?? summary) is { Length: > 0 } text)
                notes.Add($"`{name}`: {text}");
        }

        return string.Join(" ", notes).Trim();
    }

    private static string TextOf(XElement? comment)
    {
        static string Part(XNode node) =>
            node switch
            {
                XElement { FirstAttribute.Value: var name } =>
                    $"`{name[(name.LastIndexOf('.') + 1)..].Split('`', '(')[0]}`",
                XElement code => $"`{code.Value}`",
                _ => ((XText)node).Value,
            };
        return Regex.Replace(string.Concat(comment?.Nodes().Select(Part) ?? []), @"\s+", " ").Trim();
    }

    private string Form(Type type)
    {
        if (type.IsEnum)
            return string.Join(", ", Enum.GetNames(type).Select(name => $"{(int)Enum.Parse(type, name)} {name}"));

        // A struct around one value is sent as that value.
        return type.IsValueType ? $"`{NameOf(FieldsOf(type).Values.Single().PropertyType)}`" : Fields(type);
    }

    private string Fields(Type type) =>
        string.Join(
            ", ",
            FieldsOf(type).Select(field => $"`{field.Key}: {NameOf(new NullabilityInfoContext().Create(field.Value))}`")
        );

    private string NameOf(NullabilityInfo field)
    {
        var type = Nullable.GetUnderlyingType(field.Type) ?? field.Type;
        var isList = type.IsGenericType && type.GetGenericTypeDefinition() == typeof(List<>);
        var item = isList ? field.GenericTypeArguments[0] : field.ElementType;
        var name = item is null ? NameOf(type) : NameOf(item) + "[]";
        return field.ReadState == NullabilityState.Nullable ? name + "?" : name;
    }

    private string NameOf(Type type)
    {
        if (type == typeof(JsonValue))
            return "any";
        if (type == typeof(string))
            return "string";
        if (type.IsPrimitive)
            return type == typeof(bool) ? "boolean" : "number";
        _named[type.Name] = type;
        return type.Name;
    }
}
