using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Guessing;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Json;
using Tracker.Metrics.Texts;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Formats;

/// <summary>
/// Any table: guesses what its columns are, lets the user overrule that, and asks where it cannot tell.
/// </summary>
public sealed class TableImport : IImport
{
    private const int MostObjectionsNamed = 3;
    private const int SamplesShown = 3;
    private const int LongestSample = 40;

    private readonly Grid _grid;
    private readonly CellLanguages _languages;
    private readonly TableKind? _recognised;
    private readonly Dictionary<string, Reading> _readings = [];

    public TableImport(IEnumerable<Line> lines, CellLanguages languages)
    {
        _grid = new(lines);
        _languages = languages;
        _recognised = TableKinds.Recognise(_grid, languages.Months);
    }

    public bool IsRecognised => _recognised is not null;

    public Clues Clues => Read(null).Import?.Clues ?? Clues.None;

    public ImportPlan Plan(ImportContext context)
    {
        var choice = context.Answers.Columns
            ?? context.Remembered.FirstOrDefault(old => old.Headers == _grid.HeaderSet);
        var reading = Read(choice);
        if (reading.Refusal is { } refusal)
        {
            var mayBeMended = _recognised is not null || _grid.Columns.Any(column => column.HoldsWholeNumbers());
            throw new FileRefusedException(refusal) { Mapping = mayBeMended ? reading.Mapping : null };
        }

        var plan = reading.Import?.Plan(context) ?? new(Say("A table that needs your choice"), context);
        plan.Preview.Mapping = reading.Mapping;
        plan.Preview.IsUndecided = reading.Import is null;
        plan.Preview.Missing = reading.Question ?? plan.Preview.Missing;
        plan.Preview.Warnings.AddRange(reading.Warnings);
        return plan;
    }

    private static string Asking(string question) => Say("{question} Choose under Columns.", question);

    private Reading Read(ColumnChoice? choice)
    {
        var key = JsonValue.Write(choice);
        return _readings.GetValueOrDefault(key) ?? (_readings[key] = ReadAnew(choice));
    }

    private Reading ReadAnew(ColumnChoice? choice)
    {
        var chosenKind = TableKinds.All.FirstOrDefault(kind => kind.Offer.Key == choice?.Kind);
        if ((chosenKind ?? _recognised) is not { } kind)
            return new(Describe(null, new(), [], choice)) { Refusal = WhatIsLacking() };

        var layout = new Layout();
        layout.Choose((choice?.Roles ?? []).Where(chosen => chosen.Role == "" || Offers(kind, chosen.Role)), _grid);
        kind.Guess(_grid, _languages.Months, layout);
        if (layout.Doubts is [var doubt, ..])
        {
            var unsettled = layout.Doubts.SelectMany(one => one.Columns);
            return new(Describe(kind, layout, unsettled, choice)) { Question = Asking(doubt.Question) };
        }

        if (kind.LackingIn(layout).FirstOrDefault() is { } lack)
            return new(Describe(kind, layout, [], choice)) { Refusal = lack };

        var sheet = new Sheet(_grid, layout, _languages);
        var objections = kind.Objections(sheet);
        var mapping = Describe(kind, layout, objections.Select(objection => objection.Column), choice);
        if (objections.Count > 0)
        {
            var reasons = objections.Select(objection => objection.Reason);
            return new(mapping) { Refusal = string.Join(" ", reasons.Take(MostObjectionsNamed)) };
        }

        if (chosenKind is null && kind.Offer == TableKinds.Days.Offer && DailyReport.MayBeOfPosts(sheet))
        {
            var question = Say("Its rows may be days, or posts, for which a column of links is needed.");
            return new(mapping with { Kind = null }) { Question = Asking(question) };
        }

        return new(mapping) { Import = kind.Open(sheet), Warnings = [.. layout.Omissions] };
    }

    private static bool Offers(TableKind kind, string role) => kind.Roles.Any(offer => offer.Key == role);

    private string WhatIsLacking()
    {
        Word[] counts = [Word.Views, Word.Likes, Word.Diggs, Word.Comments, Word.Shares];
        if (counts.Any(_grid.Says))
            return Say("It has counts, but no column with links to TikTok posts or their ids, and none with days.");

        var start = string.Join(", ", _grid.Header.Select(cell => cell.Trim()).Where(cell => cell != "").Take(4));
        return Say(
            "It has no header of counts that Tracker knows, and no column with links to TikTok posts or their ids. "
                + "It begins “{start}”.",
            LongTexts.Shorten(start, 80)
        );
    }

    private ColumnMapping Describe(
        TableKind? kind,
        Layout layout,
        IEnumerable<GridColumn> unsettled,
        ColumnChoice? choice
    )
    {
        var asked = unsettled.Where(column => !layout.IsChosen(column)).ToList();
        MappedColumn Mapped(GridColumn column) =>
            new(
                column.Identity,
                column.Label,
                [.. column.Filled.Distinct().Take(SamplesShown).Select(cell => LongTexts.Shorten(cell, LongestSample))],
                asked.Contains(column) ? null : layout.RoleOf(column) ?? ""
            );

        var kinds = TableKinds
            .All.Select(one => one.Offer)
            .Where(one => one != TableKinds.Own.Offer || one == _recognised?.Offer);
        var shown = _grid.Columns.Where(column => column.Header != "" || column.Filled.Count > 0);
        return new(_grid.HeaderSet, kind?.Offer.Key, [.. kinds], kind?.Roles ?? [], [.. shown.Select(Mapped)], choice);
    }

    /// <summary>What one choice of columns comes to: an import, a question or a refusal.</summary>
    private sealed record Reading(ColumnMapping Mapping)
    {
        public IImport? Import { get; init; }

        public string[] Warnings { get; init; } = [];

        public string? Question { get; init; }

        public string? Refusal { get; init; }
    }
}
