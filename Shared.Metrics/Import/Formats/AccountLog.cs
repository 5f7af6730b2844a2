using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Formats;

/// <summary>A log of what the profiles of one or several accounts showed: each row has their lifetime totals.</summary>
public sealed class AccountLog(Sheet sheet) : IImport
{
    private readonly DateColumn _dates = new(sheet.SampleOf("readAt"), sheet.Languages.Months, DateColumn.Steps);
    private readonly ScrapedCounts _counts = new(sheet, CountArrays.AccountNames);

    public Clues Clues => Clues.None;

    public ImportPlan Plan(ImportContext context)
    {
        var plan = new ImportPlan(Say("A log of accounts' totals"), context);
        plan.AskAbout(_dates);
        var timeOf = sheet.Has("readAt") ? TimesOfRows(context, plan.Preview) : TimeOfFile(context, plan.Preview);

        void Read(Row row)
        {
            var account = AccountOf(row);
            var counts = _counts.Of(row);
            if (!counts.Any(count => count?.Value > 0))
                throw new FileRefusedException(row.TakeLoss() ?? Say("It has only zeros, as a failed reading does."));

            var readAt = timeOf(row);
            var at = readAt ?? Moment.Min(context.Origin.ModifiedAt, context.Now);
            plan.Add(new AccountObservation(account, at, Encounter.Opened, counts), isUndated: readAt is null);
            if (readAt is not null)
                plan.Cover(at.Day);
        }

        return plan.Streaming(sheet.Rows, row => row.ReadInto(plan, () => Read(row)));
    }

    private static Func<Row, Moment?> TimeOfFile(ImportContext context, FilePreview preview)
    {
        preview.DayGuess = DayGuesses.OfCounts(null, isFromTikTok: false, context);
        return _ => preview.DayGuess.Day is { } day ? context.StartOf(day) : null;
    }

    private Func<Row, Moment?> TimesOfRows(ImportContext context, FilePreview preview)
    {
        var dateOf = _dates.Reader(context.Answers.DateOption);
        var sample = _dates.Read(context.Answers.DateOption);
        var lastDay = sample.Any(date => date is { Year: null })
            ? DayGuesses.OfRows(sample, context, preview).Max()
            : null;
        return row =>
        {
            var date = dateOf(row.Text("readAt").Trim());
            var day = date?.Dated ?? (lastDay is { } last ? date?.LatestUpTo(last) : null);
            if (day is not { } known || known > context.LatestDay)
                return row.Lose<Moment?>("readAt", Expected.PastDate);
            var at = known.Start + (date?.Time ?? Duration.Zero);
            return at <= context.Now ? at : context.StartOf(known);
        };
    }

    private AccountRef? AccountOf(Row row)
    {
        var account = AccountRef.Of(
            NumericIds.ReadId(NumberCells.Id(row.Text("accountId"))),
            PostCells.HandleIn(row.Text("account"))
        );
        if (account is null && (sheet.Has("account") || sheet.Has("accountId")))
        {
            throw sheet.Has("account")
                ? row.Fault("account", Expected.Handle)
                : row.Fault("accountId", Expected.AccountId);
        }
        return account;
    }
}
