using Tracker.Metrics.Calendar;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Messaging;

/// <summary>Who sent a request.</summary>
public sealed record Sender(bool IsExtensionPage, int? TabId)
{
    /// <summary>Stands for the id of a tab that left its message behind, and may be gone.</summary>
    public const int ClosedTab = -1;
}

/// <summary>A request as it arrived. Users' scripts send these too, so each field is checked as it is read.</summary>
public sealed record Request(JsonValue? Body, Sender Sender, string? Attachment)
{
    public string? Account => OptionalText("account");

    public string? OptionalText(string name) =>
        Body.At(name) is not { } value
            ? null
            : value.AsText ?? throw new RefusedException($"'{name}' must be a string.");

    public string Text(string name) => OptionalText(name) ?? throw new RefusedException($"'{name}' is missing.");

    public bool Flag(string name) => Body.Flag(name) ?? throw new RefusedException($"'{name}' must be true or false.");

    public int? OptionalCount(string name) =>
        Body.At(name) switch
        {
            null => null,
            { AsNumber: >= 0 and { } number } when double.IsInteger(number) => (int)number,
            _ => throw new RefusedException($"'{name}' must be a whole number, 0 or more."),
        };

    public double? OptionalAmount(string name, double most) =>
        Body.At(name) switch
        {
            null => null,
            { AsNumber: >= 0 and { } number } when number <= most => number,
            _ => throw new RefusedException(Relay("'{field}' must be a number from 0 to {most}.", name, $"{most}")),
        };

    /// <summary>An object within the request, to be read in the same way.</summary>
    public Request Part(string name) =>
        Body.At(name) is { IsObject: true } part
            ? this with
            {
                Body = part,
            }
            : throw new RefusedException($"'{name}' must be an object.");

    public Day? OptionalDay(string name) => OptionalCount(name) is { } number ? new(number) : null;

    public string[] Texts(string name) => Checked<string[]>(name, Shapes.ListOf(Shapes.Text));

    public T Checked<T>(string name, Func<JsonValue?, bool> shape) =>
        Body.At(name) is { } value && shape(value)
            ? value.Trusted<T>()
            : throw new RefusedException($"'{name}' is missing, or has the wrong form.");

    public string OneOf(string name, string[] allowed) =>
        allowed.Contains(Text(name))
            ? Text(name)
            : throw new RefusedException($"'{name}' must be one of {string.Join(", ", allowed)}.");
}
