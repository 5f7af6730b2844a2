using Tracker.Metrics.Deletion;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Transfer;

/// <summary>Files with English headers and dates, where only the captions tell the code page.</summary>
public sealed class CodePageTests : TransferFixture
{
    private static readonly (int CodePage, string Caption)[] Captions =
    [
        (1252, "Wait for it…”"),
        (1252, "Only £5 at the café"),
        (1252, "Ça va très bien"),
        (1252, "Você não vai acreditar, don´t"),
        (1250, "Mój ulubiony przepis na śniadanie, już dziś w nowym odcinku"),
        (1250, "Příliš žluťoučký kůň"),
        (1250, "Děkuji všem, uvidíme se zítra"),
        (1250, "Můj nejlepší recept"),
        (1250, "Tohle je moje večeře"),
        (1250, "Az első videóm, köszönöm a követést"),
        (1250, "Gyönyörű nap a Balatonon"),
        (1252, "Søndag på hytta, så gøy"),
        (1252, "Perché è così bello, più di ieri"),
        (1252, "Voilà où mène la crème brûlée"),
        (1252, "Promoções e informações, não põe"),
        (1252, "Schöne Grüße aus München"),
        (1252, "Mañana será otro día"),
        (936, "你好"),
        (936, "今天的晚饭"),
        (936, "谢谢大家"),
        (950, "謝謝大家"),
        (950, "今天的晚餐"),
        (1251, "Новый рецепт борща для всей семьи, смотрите до конца"),
        (1251, "Ура, лето"),
        (1253, "Η καλύτερη συνταγή για μουσακά"),
        (1254, "Çok güzel bir tarif değil mi? Sonuna kadar izleyin"),
        (1255, "המתכון הכי טוב לחומוס, תצפו עד הסוף"),
        (1256, "صباح الخير للجميع، شاهد حتى النهاية"),
        (874, "สูตรต้มยำกุ้งที่อร่อยที่สุด ดูให้จบนะ"),
        (932, "東京で一番おいしいラーメン、最後まで見てね"),
        (932, "ありがとう"),
        (936, "北京最好吃的面条，一定要看到最后"),
        (950, "台北最好吃的牛肉麵，一定要看到最後"),
        (949, "서울에서 가장 맛있는 라면, 끝까지 봐주세요"),
        (949, "감사합니다"),
    ];

    [Test]
    public async Task The_captions_tell_the_code_page()
    {
        var read = new List<string?>();
        foreach (var (codePage, caption) in Captions)
        {
            await Import(Posts(caption, codePage));
            read.Add((await Videos()).Single().Caption);
            await Browser.Ask(new DeleteData(null));
        }

        Assert.That(read, Is.EqualTo(Captions.Select(sample => sample.Caption)));
    }

    [Test]
    public async Task A_wrong_guess_is_corrected_from_the_samples()
    {
        var page = await Pick(Posts("Crème", 10000));
        await page.GetByLabel("Text encoding")
            .SelectOptionAsync(new SelectOptionValue { Label = "Western, Mac: Crème" });
        Assert.That(await Confirm(page), Does.StartWith("Imported"));
        await ExpectPosts(post => $"{post.Caption}", "Crème");
    }

    private static FilePayload Posts(string caption, int codePage) =>
        Payload(
            "Video.csv",
            Resaved.InCodePage(
                "Video link,Post time,Video views,Likes,Comments,Shares,Add to Favorites,Video title\n"
                    + $"https://www.tiktok.com/@kiln.room/video/{PostA},2023/10/02 18:19:10,9,1,1,1,1,\"{caption}\"",
                codePage
            )
        );
}
