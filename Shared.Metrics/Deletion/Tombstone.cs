using Tracker.Metrics.History;
using Tracker.Metrics.Json;
using Tracker.Metrics.Observations;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Metrics.Deletion;

/// <summary>
/// Stands for something that was deleted while sync was on, so that the folder does not bring it back.
/// </summary>
/// <param name="Names">Its key and, for an account, the keys that its handles would give.</param>
/// <param name="IsEverywhere">False if it is kept off this browser alone.</param>
[ObjectLiteral]
public sealed record Tombstone(string Id, string Kind, string[] Names, bool IsEverywhere)
{
    public const string Account = "account";
    public const string Campaign = "campaign";
    public const string Topic = "topic";

    public static readonly Func<JsonValue?, bool> Shape = With(
        ("id", Text),
        ("kind", OneOf([Account, Campaign, Topic])),
        ("names", Where(ListOf(Text), names => names?.AsArray?.Length > 0)),
        ("isEverywhere", Flag)
    );

    public static string[] NamesOf(AccountRecord account) =>
        [.. account.Handles.Select(use => AccountKeys.OfHandle(use.Handle)).Prepend(account.Key).Distinct()];

    /// <summary>Two accounts with different ids are never the same, even if they have had the same handle.</summary>
    public bool Covers(string[] names) => names.Length > 0 && (Names.Contains(names[0]) || names.Contains(Names[0]));
}
