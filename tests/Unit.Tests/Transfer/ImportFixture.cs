using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Formats;
using Tracker.Metrics.Import.Plans;
using Tracker.Tests.Collecting;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Transfer;

/// <summary>Imports tables, written as lines with bars between the cells, on 21 September 2026.</summary>
public abstract class ImportFixture : WorkerFixture
{
    protected const string Overview = "Date|Video Views|Profile Views|Likes|Comments|Shares";
    protected const string Content =
        "Time|Video title|Video link|Post time|Total likes|Total comments|Total shares|Total views";

    // Uploaded on 23 September 2023.
    protected const string LinkA = $"https://www.tiktok.com/@kiln.room/video/{PostA}";

    private static readonly MonthNames Months = new(new ThreeLanguages());

    protected static Day DayOf(string iso) => Day.FromIso(iso)!.Value;

    protected static ImportSource Table(params string[] lines) => Named("file.csv", lines);

    protected static ImportSource Named(string path, params string[] lines) =>
        new(Origin(path), _ => TableFormats.Open([.. lines.Select(line => line.Split('|'))], Months));

    protected static ImportSource Json(string text) =>
        new(Origin("file.json"), _ => JsonFiles.Open(text, Months, _ => { }));

    protected static FileOrigin Origin(string path) => new(path, DayOf("2026-09-21").Start, null);

    protected FilePreview Import(ImportSource file, FileAnswers? answers = null, string? account = "kiln.room") =>
        ImportAll([file], answers, account)[0];

    protected FilePreview[] ImportAll(ImportSource[] files, FileAnswers? answers = null, string? account = null)
    {
        KnownPost[] known =
        [
            .. Worker
                .Videos()
                .Select(post => new KnownPost(
                    post.Id,
                    post.Account ?? "",
                    post.PostedAt is { } posted ? [posted] : []
                )),
        ];
        var (preview, plans) = new ImportSet(files).Plan(new(account, null, [answers], known), Worker.Clock.Now);
        foreach (var batch in plans.Where(plan => plan.Preview.Missing is null).SelectMany(plan => plan.Batches))
            Worker.Get(new ImportFindings(batch));
        return preview.Files;
    }

    protected string Daily(string metric = "views", string account = "kiln.room") =>
        string.Join(" ", Worker.Get(new GetDaily(account, metric)).Days.Select(day => $"{day.Day}={day.Value}"));

    private sealed class ThreeLanguages : IDateLanguages
    {
        private static readonly Dictionary<string, string> Names = new()
        {
            ["en"] = "January February March April May June July August September October November December",
            ["pl"] =
                "stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia",
            ["hr"] =
                "siječnja veljače ožujka travnja svibnja lipnja srpnja kolovoza rujna listopada studenoga prosinca",
        };

        public IReadOnlyList<string> Tags => [.. Names.Keys];

        public IEnumerable<string> Spellings(string language, Day day) =>
            [$"{day.ToParts().DayOfMonth} {Names[language].Split(' ')[day.ToParts().Month - 1]}"];
    }
}
