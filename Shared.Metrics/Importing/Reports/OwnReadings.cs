using Tracker.Metrics.Calendar;
using Tracker.Metrics.Importing.Cells;
using Tracker.Metrics.Importing.Tables;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observing;
using Tracker.Metrics.Readers;

namespace Tracker.Metrics.Importing.Reports;

/// <summary>Tracker's own exports of posts, post history and account history: each row is a reading.</summary>
public sealed class OwnReadings(string kind, Sheet sheet, DateColumn dates) : IImport
{
    private static readonly string[] DateColumns = ["readAt", "postedAt", "postedOn"];

    public Clues Clues => Clues.None;

    public static IImport Open(string kind, Sheet sheet, MonthNames months) => new OwnReadings(kind, sheet, new([.. DateColumns.SelectMany(sheet.Cells)], months, _ => 0));

    public ImportPlan Plan(ImportContext context)
    {
        var plan = sheet.StartPlan(kind, context);
        plan.AskAbout(dates);
        var read = dates.Read(context.Answers.DateOption);
        var lastSeen = new Dictionary<string, AccountObservation>();
        for (var index = 0; index < sheet.Rows.Count; index++)
        {
            var (row, readAt, postedAt, postedOn) = (sheet.Rows[index], read[index], read[sheet.Rows.Count + index], read[2 * sheet.Rows.Count + index]);
            plan.Take(row.Number, () =>
            {
                row.CheckWidth();
                var at = readAt?.Moment is { } moment && moment <= context.Now + Days.DayMs ? moment : throw row.Fault("readAt", "a time in the past");
                var (account, isAd) = (OwnCells.Account(row), OwnCells.Flag(row, "ad") == true);

                // The handle is the account's latest, which it may not have had at the time of an older row.
                var named = account?.Id is { } id && !isAd ? new(id, null) : account;
                if (sheet.Has("views"))
                    plan.Posts.Add(OnDay(Post(row, at, named), postedOn?.Dated) with { Ad = isAd, PostedAt = postedAt?.Moment is { } posted ? Math.Round(posted / 1000) : null });
                else
                    plan.Accounts.Add(new(named, at, Encounter.Opened, OwnCells.Counts(row, CountArrays.AccountNames)));
                if (account?.Id is { } key && !isAd && !(lastSeen.GetValueOrDefault(key)?.At > at))
                    lastSeen[key] = new(account, at, Encounter.Opened, []);
                plan.Cover(Days.Containing(at));
            });
        }

        plan.Accounts.AddRange(lastSeen.Values);
        return plan;
    }

    private static PostObservation OnDay(PostObservation post, int? day) => day is { } known ? post.PostedOnDay(known) : post;

    private static PostObservation Post(Row row, double at, AccountRef? author)
    {
        var id = TikTokAddress.Parse(row.Text("url")).PostId ?? NumberCells.Id(row.Text("id"))
            ?? throw row.Fault("id", "a whole id (a spreadsheet may have rounded it), and the row has no link to take it from");
        return new(id, at, Encounter.Opened, author, OwnCells.Counts(row, CountArrays.PostNames))
        {
            Caption = OwnCells.Text(row, "caption"),
            Hashtags = OwnCells.Text(row, "hashtags") is { } tags ? Hashtags.Normalize(tags.Split('#').Select(tag => tag.Trim())) : null,
            Sound = NumberCells.Id(row.Text("soundId")) is { } sound ? new(sound, OwnCells.Text(row, "soundTitle")) : null,
            DurationSeconds = row.Fractional("durationSeconds"),
            Pinned = OwnCells.Flag(row, "pinned"),
            Photo = OwnCells.Flag(row, "photo"),
            Private = OwnCells.Flag(row, "private"),
            Scheduled = OwnCells.Flag(row, "scheduled"),
        };
    }
}
