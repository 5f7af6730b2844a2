using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Importing;
using Tracker.Metrics.Numbers;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Transfer;

/// <summary>The preview of one file, with its questions.</summary>
/// <param name="typedDays">What the date inputs hold, by file, so that a redraw does not disturb typing.</param>
public sealed class FileCard(ImportFlow flow, FilePreview[] files, int index, Dictionary<int, string> typedDays)
{
    private const int MostAccountsListed = 4;

    private static readonly (string, string)[] Unanswered = [("", "Choose…")];

    private readonly FilePreview _file = files[index];
    private readonly FileAnswers _answers = flow.AnswersFor(index);

    public View? Draw() => _file is { Error: not null, EncodingQuestion: null } ? null : H(
        "div",
        new() { Key = $"{index}/{_file.Name}", Class = "preview" },
        Tag("h3", null, UserText(null, _file.Name)),
        _file.Error is not null ? null : Tag("dl", "facts", Fact("What", _file.Kind), Fact("Whose", Whose()), Fact("Days", DaysCovered()), Fact("Rows", RowCount())),
        _file.Skips.Count == 0 ? null : Tag("ul", "skips", [.. _file.Skips.Select(Skipped)]),
        _file.IgnoredColumns.Length == 0 ? null : Note($"Columns that are not imported: {string.Join(", ", _file.IgnoredColumns.ToList())}."),
        _file.DateQuestion is { } dates ? Ask(dates, "importDateOrder", _answers.DateOption, option => _answers with { DateOption = option }) : null,
        _file.DayGuess is { } guess ? DayField(guess) : null,
        _file.EncodingQuestion is { } encoding ? Ask(encoding, "importEncoding", _answers.EncodingOption ?? 0, option => _answers with { EncodingOption = option }) : null);

    private static View Fact(string name, string value) => Div(null, Tag("dt", null, name), Tag("dd", null, value));

    private static View Skipped(Skip skip) => Tag(
        "li",
        null,
        Tag("strong", null, $"{(skip.Count == 1 ? "Row" : "Rows")} {string.Join(", ", skip.Rows.Select(row => $"{row}"))}{(skip.Count > skip.Rows.Length ? $" and {Formats.Number(skip.Count - skip.Rows.Length)} more" : "")}: "),
        skip.Reason);

    private string Whose() => _file.Accounts.Length == 0
        ? _file.UsesGivenAccount ? "Not stated: enter the account above" : Formats.Unknown
        : string.Join(", ", _file.Accounts.Take(MostAccountsListed).Select(handle => "@" + handle)) + (_file.Accounts.Length > MostAccountsListed ? " and others" : "");

    private string DaysCovered() => _file is { FirstDay: { } first, LastDay: { } last } ? DateFormats.Range(first, last) : Formats.Unknown;

    private string RowCount() => _file.Rows == 0 ? "None" : Formats.Number(_file.Rows) + (_file.SkippedRows > 0 ? $", of which {Formats.Number(_file.SkippedRows)} will be skipped" : "");

    // The first file that asks a question gets the plain id.
    private string IdOf(string name, Func<FilePreview, bool> asks) => files.Take(index).Any(asks) ? $"{name}-{index}" : name;

    private View Ask(Question question, string name, int? chosen, Func<int?, FileAnswers> answer) => Div(
        "labelled",
        question.Text,
        Select(
            IdOf(name, file => (name == "importEncoding" ? file.EncodingQuestion : file.DateQuestion) is not null),
            question.Text,
            $"{chosen}",
            Unanswered.Take(chosen is null ? 1 : 0).Concat(question.Options.Select((text, option) => ($"{option}", text))),
            value => flow.Answer(index, answer(Digits.Parse(value) is { } option ? (int)option : null))));

    private View DayField(DayGuess guess) => Tag(
        "label",
        "labelled",
        guess.IsLastDay ? "Its dates have no year. Its last day is" : "The day on which it was downloaded",
        H("input", new()
        {
            Id = IdOf(guess.IsLastDay ? "importLastDay" : "importMadeOn", file => file.DayGuess?.IsLastDay == guess.IsLastDay),
            Type = "date",
            Value = typedDays.GetValueOrDefault(index) ?? Days.ToIso(guess.Day),
            OnInput = typed => flow.Answer(index, _answers with { Day = Days.FromIso(typedDays[index] = ((FormControl)typed.Target).Value) }),
        }),
        Span("note", guess.Why));
}
