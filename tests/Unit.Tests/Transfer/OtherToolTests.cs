using Tracker.Metrics.Calendar;
using Tracker.Metrics.Export;
using Tracker.Metrics.Observations;
using Tracker.Metrics.Posts;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Transfer;

/// <summary>Tables of posts as scrapers and people's own scripts write them.</summary>
public sealed class OtherToolTests : ImportFixture
{
    [TestCase("url|Views|Likes|Comments|Shares|Saves")]
    [TestCase("webVideoUrl|playCount|diggCount|commentCount|shareCount|collectCount")]
    [TestCase("tiktok_url|stats.playCount|stats.diggCount|stats.commentCount|stats.shareCount|stats.collectCount")]
    [TestCase("webpage_url|view_count|like_count|comment_count|repost_count|save_count")]
    [TestCase("V2_video_link|M5_view_count|M4_like_count|M6_comment_count|M7_share_count|M9_saves")]
    [TestCase("Somewhere|👁️ Plays|# of likes|Total comments|Number of shares|Bookmarks")]
    [TestCase("Enlace|Número de reproducciones|Me gusta|Comentarios|Veces compartido|Guardados")]
    [TestCase("Link do vídeo|Visualizações|Curtidas|Comentários|Compartilhamentos|Salvos")]
    [TestCase("Tautan|Jumlah Tayangan|Suka|Komentar|Dibagikan|Disimpan")]
    [TestCase("Liên kết|Lượt xem|Lượt thích|Bình luận|Lượt chia sẻ|Lượt lưu")]
    [TestCase("Ссылка|Просмотры|Лайки|Комментарии|Репосты|Сохранения")]
    [TestCase("视频链接|播放量|点赞数|评论数|分享数|收藏数")]
    [TestCase("リンク|再生回数|いいね数|コメント数|シェア数|保存数")]
    [TestCase("링크|조회수|좋아요 수|댓글 수|공유 수|저장 수")]
    public void Counts_are_found_under_any_tool_s_headers(string header)
    {
        Import(Table(header, $"{LinkA}|900|80|7|6|5"), account: null);
        Assert.That(Shown(), Is.EqualTo("kiln.room 900 80 7 6 5"));
    }

    [TestCase("authorMeta/digg")]
    [TestCase("author_likes")]
    [TestCase("author_diggcount")]
    [TestCase("searchHashtag/views")]
    [TestCase("Like rate")]
    [TestCase("Downloads")]
    [TestCase("repostCount")]
    [TestCase("Profile views")]
    public void A_count_of_something_else_is_left_out(string header)
    {
        Import(Table($"{header}|url|plays|shares", $"33|{LinkA}|900|6"));
        Assert.That((Shown(), Worker.Accounts().Single().Likes), Is.EqualTo(("kiln.room 900 - - 6 -", (double?)null)));
    }

    [TestCase("44800", 44800, true)]
    [TestCase("15300000.0", 15300000, true)]
    [TestCase("4.4M", 4400000, true)]
    [TestCase("1.2k", 1200, true)]
    [TestCase("1,5 Mio.", 1500000, true)]
    [TestCase("44801", 44801, false)]
    [TestCase("9900", 9900, false)]
    public void Scraped_counts_are_rounded_as_the_page_s_are(string cell, double views, bool isRounded)
    {
        Import(Table("url|views", $"{LinkA}|{cell}"));
        Assert.That((Only().Views, Only().HasRoundedViews()), Is.EqualTo((views, isRounded)));
    }

    [Test]
    public void A_column_of_many_unrounded_counts_is_exact_throughout()
    {
        var others = Enumerable.Range(1, 12).Select(number => $"{LinkOf(number)}|{20_000 + number}");
        Import(Table(["url|views", $"{LinkA}|44800", .. others]));
        Assert.That(Worker.Videos().Select(post => post.HasRoundedViews()), Is.All.False);
    }

    [TestCase("∞")]
    [TestCase("#DIV/0!")]
    [TestCase("about 12")]
    [TestCase("Share")]
    [TestCase("-1720410671")]
    [TestCase("12.5")]
    public void A_bad_cell_costs_only_that_cell(string cell)
    {
        var preview = Import(Table("url|views|shares|likes", $"{LinkA}|900|{cell}|80"));
        Assert.That((Shown(), preview.SkippedRows), Is.EqualTo(("kiln.room 900 80 - - -", 0)));
        Assert.That(preview.Losses.Single().Reason, Is.EqualTo($"shares is “{cell}”, which is not a count."));
    }

    [Test]
    public void A_column_of_estimates_is_left_out_even_where_one_is_whole()
    {
        var preview = Import(Table("url|views|Saves", $"{LinkA}|9|160.0", $"{LinkOf(1)}|8|2.5", $"{LinkOf(2)}|7|7.5"));
        Assert.That(
            Worker.Videos().Select(post => (post.Views, post.Saves)),
            Has.Exactly(3).Matches<(double?, double?)>(pair => pair is (not null, null))
        );
        Assert.That(preview.Warnings.Single(), Does.Contain("“Saves” is left out"));
    }

    [TestCase("2023-09-23 11:00", null)]
    [TestCase("23/09/2023", null)]
    [TestCase("20230923", null)]
    [TestCase("1695470400", null)]
    [TestCase("2024-03-20", "2024-03-20")]
    [TestCase("1710928800", "2024-03-20")]
    public void The_id_tells_the_post_s_date_from_the_date_of_reading(string date, string? readOn)
    {
        Import(Table("Date|url|views", $"{date}|{LinkA}|900"));
        Assert.That(Worker.History(PostA).Select(point => point.At.Day.ToIso()).SingleOrDefault(), Is.EqualTo(readOn));
        Assert.That(Only().PostedAt?.ToMoment().Day.ToIso(), Is.EqualTo(readOn is null ? "2023-09-23" : null));
    }

    [Test]
    public void The_id_tells_whether_day_or_month_comes_first()
    {
        var link = LinkOf(1, DayOf("2024-03-04"));
        var preview = Import(Table("Posted|Checked|url|views", $"03/04/2024|05/06/2024|{link}|900"));
        Assert.That((preview.DateQuestion, Only().LastSeen.Day.ToIso()), Is.EqualTo(((object?)null, "2024-05-06")));
    }

    [Test]
    public void A_log_of_one_post_is_its_history()
    {
        Import(Table("Time|URL|Views", $"2023-09-24 11:00|{LinkA}|6", $"2023-09-24 10:00|{LinkA}|5"));
        Assert.That(Worker.History(PostA).Select(point => point.Views), Is.EqualTo(new[] { 5, 6 }));
    }

    [TestCase("dataset_scraper_2024-07-27_21-44-20-266.csv", "2024-07-27")]
    [TestCase("posts 20240727.csv", "2024-07-27")]
    [TestCase("tiktok-posts_2023-09-01_2024-07-27.csv", null)]
    [TestCase("since-2023-01-01.csv", null)]
    [TestCase("plan-2031-01-01.csv", null)]
    public void One_possible_day_in_the_name_dates_the_counts(string name, string? readOn)
    {
        Import(Named(name, "url|views", $"{LinkA}|900"));
        Assert.That(Worker.History(PostA).Select(point => point.At.Day.ToIso()).SingleOrDefault(), Is.EqualTo(readOn));
    }

    [TestCase(5, true)]
    [TestCase(5000, true)]
    [TestCase(5000, false)]
    public void Undated_counts_fill_gaps_but_outrank_nothing_and_draw_no_growth(int views, bool isImportedFirst)
    {
        var file = Table("url|views|saves", $"{LinkA}|{views}|3");
        if (isImportedFirst)
            Import(file);
        var seen = new PostObservation(
            PostA,
            Worker.Clock.Now,
            Encounter.Opened,
            new(Kiln.Id, Kiln.Handle),
            [new(900, 1)]
        );
        Worker.Submit(new Findings("test", seen.At) { Posts = [seen] });
        Worker.Clock.Advance(Duration.FromDays(3));
        Import(file);

        Assert.That((Only().Views, Only().Saves, Only().Undated), Is.EqualTo((900, 3, false)));
        Assert.That(Worker.History(PostA).Select(point => point.Views), Is.EqualTo(new[] { 900 }));
    }

    [Test]
    public void Of_two_undated_files_the_higher_count_stands_and_no_time_is_claimed_for_it()
    {
        Import(Table("url|views", $"{LinkA}|44800"));
        Import(Table("url|views", $"{LinkA}|3017"));

        var exported = Worker.Get(new GetExportRows(ExportTables.Posts.Name, [PostA])).Rows.Single();
        Assert.That((Only().Views, Only().Undated, Worker.History(PostA).Length), Is.EqualTo((44800, true, 0)));
        Assert.That(exported[ExportTables.Posts.PositionOf("readAt")], Is.Null);
    }

    [Test]
    public void The_user_can_date_an_undated_file()
    {
        Import(Table("url|views", $"{LinkA}|900"), new(DayOf("2024-02-02"), null, null));
        Assert.That(Worker.History(PostA).Single().At, Is.EqualTo(DayOf("2024-02-02").Start));
    }

    [Test]
    public void A_destroyed_id_is_taken_from_the_link_or_its_row_is_listed()
    {
        var preview = Import(
            Table("id|url|views", $"7.28199E+18|{LinkA}|5", "7.28199E+18||6", "|https://vm.tiktok.com/ZMab/|7")
        );
        Assert.That(IdsOf(null), Is.EqualTo(new[] { PostA }));
        Assert.That(preview.Skips.Select(skip => skip.Reason), Has.One.Contains("rounded").And.One.Contains("short"));
    }

    [Test]
    public void Among_many_whole_ids_one_that_ends_in_zeros_is_whole_too()
    {
        var ids = Enumerable.Range(1, 60).Select(number => $"{PostA[..^3]}{number + 100}").Append($"{PostA[..^4]}1000");
        Import(Table(["video_id|views", .. ids.Select(id => $"{id}|5")]));
        Assert.That(Worker.Videos(), Has.Length.EqualTo(61));
    }

    [Test]
    public void The_author_s_handle_id_and_totals_come_with_the_posts()
    {
        Import(
            Named(
                "dataset_2024-07-27.csv",
                "authorMeta/fans|authorMeta/heart|authorMeta/id|authorMeta/name|authorMeta/nickName|id|playCount",
                $"13200000|150|{Loom.Id}|loom.room|Loom Room|{PostA}|900"
            )
        );
        var account = Worker.Accounts().Single();
        Assert.That(
            (account.Id, account.Handle, account.Followers, account.Likes, account.Approximate.Single()),
            Is.EqualTo((Loom.Id, "loom.room", 13200000, 150, "followers"))
        );
    }

    [TestCase("author_name", "Loom")]
    [TestCase("url", $"https://www.tiktok.com/@Loom👊/video/{PostA}")]
    [TestCase("url", $"https://www.tiktokv.com/share/video/{PostA}/")]
    public void A_display_name_is_no_account(string header, string cell)
    {
        Import(Table($"{header}|id|views", $"{cell}|{PostA}|900"), account: "typed");
        Assert.That(Only().Account, Is.EqualTo("typed"));
    }

    [Test]
    public void Followers_that_differ_from_post_to_post_are_not_the_account_s()
    {
        Import(Table("url|views|Followers", $"{LinkA}|900|12", $"{LinkOf(1)}|800|3"));
        Assert.That(Worker.Accounts().Single().Followers, Is.Null);
    }

    [Test]
    public void A_hashtag_that_was_cut_with_its_caption_is_none()
    {
        Import(Table("url|views|title", $"{LinkA}|9|Day 1 #glaze #gla..."));
        Assert.That(Only().Hashtags, Is.EqualTo(new[] { "glaze" }));
    }

    [TestCase($$"""[{"id":{{PostA}},"authorMeta":{"name":"loom.room"},"playCount":900,"hashtags":[{"id":1}]}]""")]
    [TestCase($$$"""{"data":{"videos":[{"id":{{{PostA}}},"username":"loom.room","view_count":900}],"cursor":1}}""")]
    [TestCase(
        $$"""
            {"id":"{{PostA}}","uploader":"loom.room","view_count":900,"like_count":NaN,"formats":[{"cookies":"secret"}]}
            """
    )]
    [TestCase($$$"""{"username":"loom.room","followers":9,"posts":{"{{{PostA}}}":{"views":900} } }""")]
    [TestCase($$$"""{"video_id":{"0":{{{PostA}}}},"author":{"0":"loom.room"},"plays":{"0":900.0}}""")]
    [TestCase($$"""[["id","handle","views"],["{{PostA}}","loom.room",900]]""")]
    [TestCase($$$"""{"id":{{{PostA}}},"author":{"uniqueId":"loom.room"},"stats":{"playCount":900}}""" + "\n{\"id\":7")]
    public void Posts_are_found_in_json_of_any_shape_and_their_ids_stay_exact(string json)
    {
        Import(Json(json), account: null);
        Assert.That((Only().Id, Shown()), Is.EqualTo((PostA, "loom.room 900 - - - -")));
        Assert.That(string.Concat(Worker.SettledRows().Values), Does.Not.Contain("secret"));
    }

    [TestCase("last_updated", 0)]
    [TestCase("scraped_at", 1)]
    public void Only_a_time_of_reading_is_handed_down_from_a_file_to_its_posts(string name, int points)
    {
        Import(Json($$"""{"videos":[{"url":"{{LinkA}}","views":9}],"{{name}}":"2026-08-18T20:03:47.504017"}"""));
        Assert.That(Worker.History(PostA), Has.Length.EqualTo(points));
    }

    [TestCase("no column with views or other counts", "Link|Notes", $"{LinkA}|nice")]
    [TestCase("no column with links to TikTok posts", "Title|Views|Likes", "Glazing|900|80")]
    [TestCase("no column with links to TikTok posts", "id|likes|views", "1705470400123456789|80|900")]
    [TestCase("Add a column with the link", "Date|Title|Views|Likes", "2026-03-27|Glazing|900|80")]
    [TestCase("short one", "Link|Views", "https://vm.tiktok.com/ZMab/|900")]
    [TestCase("rounded it", "id|Views", "2.25359E+16|900")]
    [TestCase("comments, not posts", "videoWebUrl|cid|text|diggCount", $"{LinkA}|{PostB}|wow|3")]
    [TestCase("each day's gains", "Date|url|views", $"2024-01-01|{LinkA}|900", $"2024-01-02|{LinkA}|300")]
    public void A_file_with_nothing_usable_is_refused_with_what_it_lacks(string cause, params string[] lines)
    {
        Assert.That(Import(Table(lines)).Error, Does.Contain(cause));
        Assert.That(Worker.Database.Rows, Is.Empty);
    }

    [Test]
    public void A_file_longer_than_its_sample_is_read_to_its_end()
    {
        var rows = Enumerable
            .Range(1, 4500)
            .Select(number => $"{LinkOf(1 + number / 3)}|{number}|2024-01-{1 + number % 3:00}");
        var preview = Import(Table(["url|views|scraped_at", .. rows]));
        Assert.That((preview.Rows, Worker.Get(new GetAnalytics(null)).TotalVideos), Is.EqualTo((4500, 1501)));
        Assert.That(Worker.History(IdOf(1500)).Select(point => point.Views), Is.EqualTo(new[] { 4497, 4498, 4499 }));
    }

    private Video Only() => Worker.Videos().Single();

    private string Shown()
    {
        double?[] counts = [Only().Views, Only().Likes, Only().Comments, Only().Shares, Only().Saves];
        return $"{Only().Account} {string.Join(" ", counts.Select(count => count is null ? "-" : $"{count}"))}";
    }
}
