using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Guessing;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Numbers;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Texts;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Metrics.Import.Formats;

/// <summary>Tracker's own exports of posts, post history and account history: each row is a reading.</summary>
public sealed class OwnReadings(Sheet sheet) : IImport
{
    private static readonly string[] DateColumns = ["readAt", "postedAt", "postedOn"];
    private static readonly string[] PostCounts = CountArrays.PostNames;

    private readonly DateColumn _dates = new([.. DateColumns.SelectMany(sheet.SampleOf)], sheet.Languages.Months, _ =>
        0
    );
    private readonly PostKeys _keys = new(sheet.Layout);

    public Clues Clues => Clues.None;

    private bool IsOfPosts => sheet.Has("id") || sheet.Has("url");

    public ImportPlan Plan(ImportContext context)
    {
        var kind =
            !IsOfPosts ? Say("Tracker's account history")
            : sheet.Has("caption") ? Say("Tracker's posts")
            : Say("Tracker's post history");
        var plan = new ImportPlan(kind, context);
        plan.AskAbout(_dates);
        var pass = new Pass(sheet, _keys, _dates.Reader(context.Answers.DateOption), context, plan);
        Action<Row> read = IsOfPosts ? pass.ReadPost : pass.ReadAccount;
        return plan.Streaming(sheet.Rows, row => row.ReadInto(plan, () => read(row)), pass.NameAccounts);
    }

    private sealed class Pass(
        Sheet sheet,
        PostKeys keys,
        Func<string, CellDate?> dateOf,
        ImportContext context,
        ImportPlan plan
    )
    {
        private readonly Repeats _repeats = new(sheet, [.. PostCounts, "approximate", "roundedTo", "readAt"]);
        private readonly Dictionary<string, AccountObservation> _lastSeen = [];
        private PostObservation? _above;
        private AccountRef? _authorAbove;

        public void ReadPost(Row row)
        {
            var above = _repeats.IsRepeat(row) ? _above : null;
            var id = above?.Id ?? keys.IdOf(row.Line) ?? throw row.Fault("id", Expected.UnroundedPostId);
            var readAt = TimeOf(row);
            var at = readAt ?? PostIds.UploadTime(id, context.Now)?.ToMoment() ?? FileTime();
            var counts = OwnCells.Counts(row, PostCounts);
            if (above is null || !plan.TryExtend(id, at, counts, isUndated: readAt is null))
            {
                _authorAbove = OwnCells.Account(row);
                _above = Post(row, new(id, at, Encounter.Opened, _authorAbove, counts));
                _repeats.Note(row);
                plan.Add(_above, isUndated: readAt is null);
            }

            if (_above?.Ad == false)
                NoteHandle(_authorAbove, at);
        }

        public void ReadAccount(Row row)
        {
            var readAt = TimeOf(row);
            var account = OwnCells.Account(row);
            var counts = OwnCells.Counts(row, CountArrays.AccountNames);
            var seen = new AccountObservation(ById(account), readAt ?? FileTime(), Encounter.Opened, counts);
            plan.Add(seen, isUndated: readAt is null);
            NoteHandle(account, seen.At);
        }

        public void NameAccounts()
        {
            foreach (var seen in _lastSeen.Values)
                plan.Add(seen);
        }

        // The handle is the account's latest, which it may not have had at the time of an older row.
        private static AccountRef? ById(AccountRef? account) => account?.Id is { } id ? new(id, null) : account;

        private void NoteHandle(AccountRef? account, Moment at)
        {
            if (account?.Id is { } id && !(_lastSeen.GetValueOrDefault(id)?.At >= at))
                _lastSeen[id] = new(account, at, Encounter.Opened, []);
        }

        private Moment FileTime() => Moment.Min(context.Origin.ModifiedAt, context.Now);

        private Moment? TimeOf(Row row)
        {
            if (dateOf(row.Text("readAt"))?.At is not { } at || at > context.Now + Duration.FromDays(1))
                return row.Lose<Moment?>("readAt", Expected.PastTime);
            plan.Cover(at.Day);
            return at;
        }

        private PostObservation Post(Row row, PostObservation bare)
        {
            var isAd = OwnCells.Flag(row, "ad") == true;
            var post = bare with
            {
                Ad = isAd,
                Author = isAd ? bare.Author : ById(bare.Author),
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
                PostedAt = dateOf(row.Text("postedAt"))?.At is { } posted ? UnixTime.Of(posted).Rounded() : null,
                Pinned = OwnCells.Flag(row, "pinned"),
                Photo = OwnCells.Flag(row, "photo"),
                Private = OwnCells.Flag(row, "private"),
                Scheduled = OwnCells.Flag(row, "scheduled"),
            };
            return dateOf(row.Text("postedOn"))?.Dated is { } day ? post.PostedOnDay(day) : post;
        }
    }
}
