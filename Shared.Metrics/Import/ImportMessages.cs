using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Undoing;
using Tracker.Metrics.Messaging;
using Tracker.Metrics.Observations;
using Transpiler.Interop;

namespace Tracker.Metrics.Import;

/// <summary>Merges findings for good. Neither the scope nor the pause applies, since the user asked for it.</summary>
[ObjectLiteral]
public sealed record ImportFindings(Findings Findings) : IRequest<Done>
{
    public static RequestName<ImportFindings, Done> Name => new("IMPORT");

    public string Type { get; init; } = Name.Text;
}

/// <summary>Opens an entry in the list of past imports.</summary>
[ObjectLiteral]
public sealed record BeginImport(string[] Files, string[] Accounts, int Rows) : IRequest<PastImport>
{
    public static RequestName<BeginImport, PastImport> Name => new("BEGIN_IMPORT");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Batch">An <see cref="ImportBatch"/> as JSON, which crosses threads faster than its objects.</param>
[ObjectLiteral]
public sealed record AddToImport(string Id, string Batch) : IRequest<Done>
{
    public static RequestName<AddToImport, Done> Name => new("ADD_TO_IMPORT");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record EndImport(string Id) : IRequest<Done>
{
    public static RequestName<EndImport, Done> Name => new("END_IMPORT");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record UndoImport(string Id) : IRequest<Done>
{
    public static RequestName<UndoImport, Done> Name => new("UNDO_IMPORT");

    public string Type { get; init; } = Name.Text;
}

[ObjectLiteral]
public sealed record GetImports : IRequest<ImportList>
{
    public static RequestName<GetImports, ImportList> Name => new("GET_IMPORTS");

    public string Type { get; init; } = Name.Text;
}

/// <param name="Imports">Newest first.</param>
[ObjectLiteral]
public sealed record ImportList(PastImport[] Imports, ColumnChoice[] ColumnChoices);

/// <summary>A choice without a kind and without roles leaves all to Tracker again.</summary>
[ObjectLiteral]
public sealed record RememberColumns(ColumnChoice Choice) : IRequest<Done>
{
    public static RequestName<RememberColumns, Done> Name => new("REMEMBER_COLUMNS");

    public string Type { get; init; } = Name.Text;
}
