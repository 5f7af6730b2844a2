using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Numbers;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Import;

/// <summary>The preview of one file, with its questions.</summary>
/// <param name="typedDays">What the date inputs hold, by file, so that a redraw does not disturb typing.</param>
public sealed class FilePreviewCard(ImportFlow flow, FilePreview[] files, int index, Dictionary<int, string> typedDays)
{
    private const int MostAccountsListed = 4;

    private readonly FilePreview _file = files[index];
    private readonly FileAnswers _answers = flow.AnswersFor(index);

    public View? Draw()
    {
        if (_file is { Error: not null, EncodingQuestion: null, Mapping: null })
            return null;
        return H(
            "div",
            new() { Key = $"{index}/{_file.Name}", Class = "preview" },
            Tag("h3", null, UserText(null, _file.Name)),
            _file.Error is not null ? null
                : _file.IsUndecided ? Tag("p", "outcome failed", _file.Missing)
                : Facts(),
            _file.Skips.Count == 0 ? null : Tag("ul", "skips", [.. _file.Skips.Select(Skipped)]),
            _file.Losses.Count == 0 ? null : Tag("ul", "skips", [.. _file.Losses.Select(Lost)]),
            _file.Warnings.Count == 0 ? null : Note(string.Join(" ", _file.Warnings)),
            _file.DateQuestion is { } dates ? AskDateOrder(dates) : null,
            _file.DayGuess is { } guess ? DayField(guess) : null,
            _file.EncodingQuestion is { } encoding ? AskEncoding(encoding) : null,
            _file.Mapping is { } mapping ? Columns(mapping) : null
        );
    }

    private static View Fact(string name, string value) => Div(null, Tag("dt", null, name), Tag("dd", null, value));

    private static View Skipped(Skip skip) => Listed(skip, skip.Reason);

    private static View Lost(Skip loss) => Listed(loss, loss.Reason + " " + Say("The rest of the row is kept."));

    private static View Listed(Skip skip, string reason)
    {
        var unlisted = skip.Count - skip.Rows.Length;
        var numbers = string.Join(", ", skip.Rows);
        var rows =
            unlisted > 0 ? Say("Rows {rowNumbers} and {number} more:", numbers, Formats.Number(unlisted))
            : skip.Count == 1 ? Say("Row {rowNumber}:", numbers)
            : Say("Rows {rowNumbers}:", numbers);
        return Tag("li", null, Tag("strong", null, rows + " "), reason);
    }

    private View Facts() =>
        Tag(
            "dl",
            "facts",
            Fact(Say("What"), _file.Kind),
            Fact(Say("Whose"), Whose()),
            Fact(Say("Days"), DaysCovered()),
            Fact(Say("Rows"), RowCount())
        );

    private string Whose()
    {
        if (_file.Accounts.Length == 0)
            return _file.UsesGivenAccount ? Say("Not stated: enter the account above") : Formats.Unknown;
        var listed = string.Join(", ", _file.Accounts.Take(MostAccountsListed).Select(handle => "@" + handle));
        return _file.Accounts.Length > MostAccountsListed ? Say("{names} and others", listed) : listed;
    }

    private string DaysCovered() =>
        _file is { FirstDay: { } first, LastDay: { } last } ? DateFormats.Range(first, last)
        : _file.DayGuess is { Day: null } ? Say("Undated")
        : Formats.Unknown;

    private string RowCount() =>
        _file switch
        {
            { Rows: 0 } => Say("None"),
            { SkippedRows: > 0 } => Say(
                "{rows}, of which {skipped} will be skipped",
                Formats.Number(_file.Rows),
                Formats.Number(_file.SkippedRows)
            ),
            _ => Formats.Number(_file.Rows),
        };

    // The first file that asks a question gets the plain id.
    private string IdOf(string name, Func<FilePreview, bool> asks) =>
        files.Take(index).Any(asks) ? $"{name}-{index}" : name;

    private View Columns(ColumnMapping mapping) =>
        new ColumnTable(mapping, _answers.Columns, IdOf("importRowKind", file => file.Mapping is not null), choice =>
            flow.Answer(index, _answers with { Columns = choice })
        ).Draw();

    private View AskDateOrder(Question question)
    {
        var id = IdOf("importDateOrder", file => file.DateQuestion is not null);
        return Ask(id, question, _answers.DateOption, option => _answers with { DateOption = option });
    }

    private View AskEncoding(Question question)
    {
        var id = IdOf("importEncoding", file => file.EncodingQuestion is not null);
        return Ask(id, question, _answers.EncodingOption ?? 0, option => _answers with { EncodingOption = option });
    }

    private View Ask(string id, Question question, int? chosen, Func<int?, FileAnswers> answer)
    {
        void Choose(string value) => flow.Answer(index, answer(Digits.Parse(value) is { } option ? (int)option : null));

        var offered = question.Options.Select((text, option) => ($"{option}", text));
        var options = chosen is null ? offered.Prepend(("", Say("Choose…"))) : offered;
        return Div("labelled", question.Text, Select(id, question.Text, $"{chosen}", options, Choose));
    }

    private View DayField(DayGuess guess)
    {
        var name = guess.IsLastDay ? "importLastDay" : "importMadeOn";
        var label = guess.IsLastDay
            ? Say("Its dates have no year. Its last day is")
            : Say("The day on which its counts were read");
        var input = new Props
        {
            Id = IdOf(name, file => file.DayGuess?.IsLastDay == guess.IsLastDay),
            Type = "date",
            Value = typedDays.GetValueOrDefault(index) ?? guess.Day?.ToIso() ?? "",
            OnInput = typed => TypeDay(ValueOf(typed)),
        };
        return Tag("label", "labelled", label, H("input", input), Span("note", guess.Why));
    }

    private void TypeDay(string typed)
    {
        typedDays[index] = typed;
        flow.Answer(index, _answers with { Day = Day.FromIso(typed) });
    }
}
