using Tracker.Browser.Bindings;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Import;
using Tracker.Metrics.Messaging;
using Transpiler.Interop;

namespace Tracker.Views.Files;

/// <summary>
/// What the dashboard asks of files.js, the worker that reads and writes files off the page's thread.
/// </summary>
[ObjectLiteral]
public sealed record OpenFiles(PickedFile[] Files) : IRequest<Done>
{
    public const string Name = "OPEN";

    public string Type { get; init; } = Name;
}

/// <summary>Comes before all others.</summary>
[ObjectLiteral]
public sealed record UseLanguage(string Code) : IRequest<Done>
{
    public const string Name = "LANGUAGE";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record PlanImport(ImportAnswers Answers) : IRequest<ImportPreview>
{
    public const string Name = "PLAN";

    public string Type { get; init; } = Name;
}

/// <summary>Asks for the cells of a table's columns that hold links to posts.</summary>
[ObjectLiteral]
public sealed record ReadLinks(PickedFile File) : IRequest<FoundLinks>
{
    public const string Name = "LINKS";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record FoundLinks(string[] Links);

/// <summary>Asks for the next batch of the last plan or, after a failure, for its first again.</summary>
[ObjectLiteral]
public sealed record GetBatch(bool IsFirst) : IRequest<Batch>
{
    public const string Name = "BATCH";

    public string Type { get; init; } = Name;
}

/// <param name="Json">Null after the last.</param>
/// <param name="Share">How much is done once it is merged.</param>
[ObjectLiteral]
public sealed record Batch(string? Json, double Share);

/// <summary>Adds rows to an export. Without rows it ends the export, and the reply has the file.</summary>
[ObjectLiteral]
public sealed record WriteRows(string Table, string Format, string?[][]? Rows) : IRequest<WrittenFile>
{
    public const string Name = "WRITE";

    public string Type { get; init; } = Name;
}

[ObjectLiteral]
public sealed record WrittenFile(Blob? File);

/// <summary>From the worker: a reply, a failure, or how far it has come.</summary>
/// <param name="Fault">For the error log, which a dedicated worker cannot reach.</param>
[ObjectLiteral]
public sealed record FileNews(object? Reply, string? Error, double? Progress, LogError? Fault = null);
