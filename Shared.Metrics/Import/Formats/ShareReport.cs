using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Texts;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Formats;

/// <summary>A breakdown of the followers, with a row for each group and its share.</summary>
public sealed class ShareReport(Sheet sheet, string groupColumn, string insight) : IImport
{
    // Rounded shares add up to a little over 1.
    private const double MostInAll = 1.06;

    public Clues Clues => Clues.None;

    public ImportPlan Plan(ImportContext context)
    {
        var plan = new ImportPlan(
            groupColumn == "gender" ? Say("Follower gender") : Say("Follower countries"),
            context
        );
        var entries = new List<Entry>();
        foreach (var row in sheet.Rows)
        {
            row.ReadInto(plan, () =>
            {
                var group = LongTexts.Clip(row.Text(groupColumn).Trim()) is { Length: > 0 } name
                    ? name
                    : throw row.Fault(groupColumn, Expected.Name);
                var share = row.Fractional("distribution") is { } fraction and <= 1
                    ? fraction
                    : throw row.Fault("distribution", Expected.Share);
                if (entries.Sum(entry => entry.Value) + share > MostInAll)
                {
                    throw new FileRefusedException(
                        Say("With this row the shares add up to more than all. It may be a total.")
                    );
                }

                entries.Add(new(groupColumn == "gender" ? group.ToLowerInvariant() : group, share));
            });
        }

        if (entries.Any(entry => entry.Value > 0))
        {
            var day = DayGuesses.OfUndated(null, context, plan.Preview);
            plan.Cover(day);
            plan.AddFigures(
                sheet.Owner,
                context.StartOf(day),
                [],
                [new(insight, null, context.StartOf(day)) { Entries = [.. entries] }]
            );
        }

        return plan;
    }
}
