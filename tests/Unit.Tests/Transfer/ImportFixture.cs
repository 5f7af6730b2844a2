using Tracker.Metrics.Accounts;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Import;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Formats;
using Tracker.Metrics.Import.Plans;
using Tracker.Metrics.Import.Tables;
using Tracker.Metrics.Json;
using Tracker.Metrics.Numbers;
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

    private static readonly CellLanguages Languages = new(
        new(new ThreeLanguages()),
        new(new GermanUnits(), () => "en")
    );

    protected static Day DayOf(string iso) => Day.FromIso(iso)!.Value;

    protected static ImportSource Table(params string[] lines) => Named("file.csv", lines);

    protected static ImportSource Named(string path, params string[] lines) =>
        new(Origin(path), _ => new TableImport(Line.Numbered(lines.Select(line => line.Split('|'))), Languages));

    /// <summary>After its first piece, which tells its form, the text comes a few letters at a time.</summary>
    protected static ImportSource Json(string text)
    {
        var start = text.StartsWith('[') ? 1 : text.Length;
        string[] pieces = [text[..start], .. text[start..].Chunk(7).Select(letters => new string(letters))];
        return new(Origin("file.json"), _ => JsonFiles.Open(pieces, Languages));
    }

    protected static string IdOf(int number, Day? uploadedOn = null) =>
        $"{((long)UnixTime.Of((uploadedOn ?? DayOf("2023-09-23")).Start).Seconds << 32) + 7 * number}";

    protected static string LinkOf(int number, Day? uploadedOn = null) =>
        LinkA.Replace(PostA, IdOf(number, uploadedOn));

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
        var set = new ImportSet(files);
        var remembered = Worker.Get(new GetImports()).ColumnChoices;
        var previews = set.Plan(new(account, null, [answers], known, remembered), Worker.Clock.Now).Files;
        if (previews.Any(preview => preview is { Error: null, Missing: null }))
        {
            var import = Worker.Get(new BeginImport([previews[0].Name], previews[0].Accounts, previews[0].Rows));
            foreach (var (batch, _) in set.Batches())
                Worker.Get(new AddToImport(import.Id, JsonValue.Write(batch)));
            Worker.Get(new EndImport(import.Id));
        }

        return previews;
    }

    protected string Daily(string metric = "views", string account = "kiln.room") =>
        string.Join(" ", Worker.Get(new GetDaily(account, metric)).Days.Select(day => $"{day.Day}={day.Value}"));

    private sealed class GermanUnits : INumberLanguages
    {
        public NumberLanguage Describe(string language) =>
            language == "de" ? new(',', '0', [new("Mio.", 1e6)]) : new('.', '0', []);
    }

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
