using Transpiler.Interop;

namespace Tracker.Metrics.Messages;

[ObjectLiteral]
public sealed record Settings(string Scope, bool Paused, string Theme, bool Badges, WatchedAccount[] WatchList)
{
    public const string OwnScope = "own";
    public const string OpenedScope = "opened";
    public const string EverythingScope = "everything";

    public bool WeeklyBackup { get; init; }

    public static Settings Default => new(OpenedScope, false, "system", true, []);
}

/// <summary>Watched by handle until the id is learnt, and by id from then on, which survives a rename.</summary>
[ObjectLiteral]
public sealed record WatchedAccount(string Handle, string? Id)
{
    public bool Matches(string? id, string? handle) => Id is not null && id is not null ? Id == id : Handle == handle;
}

[ObjectLiteral]
public sealed record SettingsReply(Settings Settings);

[ObjectLiteral]
public sealed record GetSettings : IRequest<SettingsReply>
{
    public const string Name = "GET_SETTINGS";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record SetSettings(SettingsChange Settings) : IRequest<SettingsReply>
{
    public const string Name = "SET_SETTINGS";

    public string Type { get; init; } = Name;
}

/// <summary>The settings to change. Null leaves one as it is.</summary>
[ObjectLiteral]
public sealed class SettingsChange
{
    public string? Scope { get; init; }

    public bool? Paused { get; init; }

    public string? Theme { get; init; }

    public bool? Badges { get; init; }

    public bool? WeeklyBackup { get; init; }
}

[ObjectLiteral]
public sealed record WatchAccount(string Account, bool Watched) : IRequest<SettingsReply>
{
    public const string Name = "WATCH_ACCOUNT";

    public string Type { get; init; } = Name;
}
