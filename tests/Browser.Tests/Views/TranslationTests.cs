using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Tracker.Harness;
using Tracker.Harness.Demo;
using Tracker.Harness.StandIn;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Campaigns;
using Tracker.Metrics.Settings;
using Tracker.Metrics.Texts;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Views;

/// <summary>In the two languages whose words and sentences are the longest.</summary>
[TestFixture("de")]
[TestFixture("pt-BR")]
public sealed class TranslationTests(string language) : DashboardFixture
{
    // All that is written or read out, but for what came from TikTok.
    private const string OwnTexts = """
        () => {
          const page = document.body.cloneNode(true);
          page.querySelectorAll('[dir=auto], pre, code, .outliers, title').forEach(foreign => foreign.remove());
          const texts = [...page.querySelectorAll('*')].flatMap(element => [
            ...[...element.childNodes].filter(node => node.nodeType === 3).map(node => node.data),
            element.getAttribute('aria-label'),
            element.getAttribute('placeholder'),
          ]);
          return texts.filter(Boolean);
        }
        """;

    private static readonly Regex English = new(@"(?<!\.)\b(the|and|of|your|with|from|days|ago|is|are|not|known)\b");

    protected override string Language => language;

    protected override string Locale => language;

    [Test]
    public async Task Every_view_is_translated_and_fits()
    {
        var site = await DemoTour.Browse(Browser, Server);
        var post = site.Own.PostsAt(DemoSite.Now).Skip(5).First(post => post.Seconds > 0);
        var campaign = (await Browser.Ask(new GetCampaigns())).Campaigns[0];
        string[] details = ["welcome", $"post?id={post.Id}", $"campaigns?id={campaign.Id}"];
        var left = new List<string>();
        using var allViews = Assert.EnterMultipleScope();
        foreach (var view in Screenshots.Views.Concat(details))
        {
            var page = await OpenView($"dashboard.html#{view}");
            await page.Locator("#view .card").First.WaitForAsync();
            await Expect(page.Locator("#emptyState, .card:not(#errors, #inbox) .missing-data")).ToHaveCountAsync(0);
            left.AddRange((await page.EvaluateAsync<string[]>(OwnTexts)).Where(text => English.IsMatch(text)));
            foreach (var width in new[] { 1280, 920, 360 })
                await ExpectNoOverflow(page, width, view);
            await page.CloseAsync();
        }

        var popup = await OpenView("popup.html");
        await popup.Locator("#topVideos li").First.WaitForAsync();
        await Expect(popup.Locator("html")).ToHaveAttributeAsync("lang", language);
        await ExpectNoOverflow(popup, 400, "popup");
        Assert.That(left.Distinct(), Is.Empty);
    }

    [Test]
    public async Task An_alert_is_stored_in_English_and_shown_in_the_language()
    {
        await Browser.Ask(new SetSettings(new() { AlertRules = [new(RuleKinds.Views, "all", 1000, true)] }));
        await VisitStudio(Kiln, new MadeUpPost(PostA, 900));
        await ExpectViews(900);
        await VisitStudio(Kiln, new MadeUpPost(PostA, 1200));
        await ExpectViews(1200);

        var alert = (await Browser.Ask(new GetAlerts())).Alerts.Single();
        Assert.That(alert.Title, Is.EqualTo("A post by @kiln.room passed 1,000 views"));
        await Expect((await OpenView("dashboard.html#alerts")).Locator("#inbox"))
            .ToContainTextAsync(Translated("A post by {account} passed {threshold} views", "@kiln.room", "1.000"));
    }

    [Test]
    public async Task A_refusal_is_sent_in_English_and_shown_in_the_language()
    {
        const string Reason = "That is neither a hashtag nor a link to a hashtag or a sound on TikTok.";
        Assert.That(
            await Browser.Send(
                new
                {
                    type = "WATCH_TOPIC",
                    topic = "a b",
                    watched = true,
                }
            ),
            Does.Contain(Reason)
        );

        var page = await OpenView("dashboard.html#topics");
        await page.Locator("#view form input").FillAsync("a b");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync(Translated(Reason));
    }

    [Test]
    public async Task The_file_reader_words_its_refusals_in_the_language()
    {
        var page = await OpenView("dashboard.html#import");
        var file = new FilePayload
        {
            Name = "notes.csv",
            MimeType = "text/csv",
            Buffer = Encoding.UTF8.GetBytes("a,b\nx,y\n"),
        };
        await page.SetInputFilesAsync("#importFile", file);

        await Expect(page.Locator("#importError")).ToContainTextAsync("notes.csv");
        Assert.That(await page.InnerTextAsync("#importError"), Does.Not.Match(English));
    }

    private string Translated(string english, params string[] values)
    {
        var catalogue = File.ReadAllText(
            Path.Combine(Repository.Root, "_locales", language.Replace('-', '_'), "messages.json")
        );
        var message = (string)JsonNode.Parse(catalogue)![Wording.KeyOf(english)]!["message"]!;
        return Wording.Fill(message, Wording.Names(english), values);
    }
}
