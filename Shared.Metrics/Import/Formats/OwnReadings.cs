using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Texts;

namespace Tracker.Metrics.Import.Formats;

/// <summary>Tracker's own exports of posts, post history and account history: each row is a reading.</summary>
public sealed class OwnReadings(string kind, Sheet sheet, DateColumn dates) : IImport
{
    private static readonly string[] DateColumns = ["readAt", "postedAt", "postedOn"];

    public Clues Clues => Clues.None;

    public static IImport Open(string kind, Sheet sheet, MonthNames months) =>
        new OwnReadings(kind, sheet, new([.. DateColumns.SelectMany(sheet.Cells)], months, _ => 0));

    public ImportPlan Plan(ImportContext context)
    {
        var plan = sheet.StartPlan(kind, context);
        plan.AskAbout(dates);
        var read = dates.Read(context.Answers.DateOption);
        var lastSeen = new Dictionary<string, AccountObservation>();
        for (var index = 0; index < sheet.Rows.Count; index++)
        {
            var row = sheet.Rows[index];
            var readAt = read[index];
            var postedAt = read[sheet.Rows.Count + index];
            var postedOn = read[2 * sheet.Rows.Count + index];
            plan.Take(row.Number, () =>
            {
                row.CheckWidth();
                var at =
                    readAt?.At is { } moment && moment <= context.Now + Duration.FromDays(1)
                        ? moment
                        : throw row.Fault("readAt", "a time in the past");
                var account = OwnCells.Account(row);
                var isAd = OwnCells.Flag(row, "ad") == true;

                // The handle is the account's latest, which it may not have had at the time of an older row.
                var named = account?.Id is { } id && !isAd ? new(id, null) : account;
                if (sheet.Has("views"))
                {
                    plan.Posts.Add(
                        OnDay(Post(row, at, named), postedOn?.Dated) with
                        {
                            Ad = isAd,
                            PostedAt = postedAt?.At is { } posted ? UnixTime.Of(posted).Rounded() : null,
                        }
                    );
                }
                else
                {
                    plan.Accounts.Add(new(named, at, Encounter.Opened, OwnCells.Counts(row, CountArrays.AccountNames)));
                }
                if (account?.Id is { } key && !isAd && !(lastSeen.GetValueOrDefault(key)?.At > at))
                    lastSeen[key] = new(account, at, Encounter.Opened, []);
                plan.Cover(at.Day);
            });
        }

        plan.Accounts.AddRange(lastSeen.Values);
        return plan;
    }

    private static PostObservation OnDay(PostObservation post, Day? day) =>
        day is { } known ? post.PostedOnDay(known) : post;

    private static PostObservation Post(Row row, Moment at, AccountRef? author)
    {
        var id = TikTokAddress.Parse(row.Text("url")).PostId
            ?? NumberCells.Id(row.Text("id"))
            ?? throw row.Fault(
                "id",
                "a whole id (a spreadsheet may have rounded it), and the row has no link to take it from"
            );
        return new(id, at, Encounter.Opened, author, OwnCells.Counts(row, CountArrays.PostNames))
        {
            Caption = OwnCells.Text(row, "caption"),
            Hashtags = OwnCells.Text(row, "hashtags") is { } tags
                ? Hashtags.Normalize(tags.Split('#').Select(tag => tag.Trim()))
                : null,
            Sound = NumberCells.Id(row.Text("soundId")) is { } sound
                ? new(sound, OwnCells.Text(row, "soundTitle"))
                : null,
            OnScreenText = OwnCells.Text(row, "onScreenText") is { Length: > 0 } text ? [text] : null,
            Labels = OwnCells.Text(row, "labels") is { Length: > 0 } labels ? labels.Split('\n') : null,
            DurationSeconds = row.Fractional("durationSeconds"),
            Pinned = OwnCells.Flag(row, "pinned"),
            Photo = OwnCells.Flag(row, "photo"),
            Private = OwnCells.Flag(row, "private"),
            Scheduled = OwnCells.Flag(row, "scheduled"),
        };
    }
}
