using Tracker.Harness.StandIn;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Diagnostics;
using Tracker.Metrics.Json;
using Tracker.Metrics.Readers.Parsing;
using Tracker.Metrics.Settings;
using Tracker.Tests.Collecting;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Healing;

public sealed class ErrorLogTests : WorkerFixture
{
    [TestCase("Unexpected token 'x', \"my caption\"... is not valid JSON", "Unexpected token …... is not valid JSON")]
    [TestCase("The key 'id:123' was not found.", "The key … was not found.")]
    [TestCase("Can't read “cut off caption", "Can't read …")]
    [TestCase(
        "GET /@a/video/1 for @a with msToken=x and 7281986300348026145 #tag 中文: failed",
        "GET … for … with … and … … … failed"
    )]
    public void What_could_be_private_is_taken_out(string message, string expected) =>
        Assert.That(Scrubbing.Message(message), Is.EqualTo(expected));

    [Test]
    public void Only_places_in_trackers_scripts_are_kept_of_a_stack() =>
        Assert.That(
            Scrubbing.Frames(
                $"Error: a\n    at f (chrome-extension://{new string('a', 32)}/content.js:1:20)"
                    + "\n    at https://www.tiktok.com/@a/x.js:2:3"
            ),
            Is.EqualTo(new[] { "content.js:1:20" })
        );

    [Test]
    public void A_stack_in_firefoxs_form_gives_its_places_too() =>
        Assert.That(
            Scrubbing.Frames($"async*f/<@moz-extension://{Guid.Empty}/popup.js:1:20\n@https://www.tiktok.com/x.js:2:3"),
            Is.EqualTo(new[] { "popup.js:1:20" })
        );

    [Test]
    public void The_log_is_bounded_and_a_tab_cannot_pose_as_another_context()
    {
        for (var number = 0; number < 250; number++)
            Worker.Send(JsonValue.Write(new LogError("worker", "Error", $"number {number}", null)), fromTab: true);
        var errors = Worker.Get(new GetDiagnostics()).Errors;
        Assert.That(
            (errors.Length, errors[0].Message, errors[0].Context, errors[0].Version),
            Is.EqualTo((200, "number 50", "content", "1.0"))
        );
        Worker.Pass(Duration.FromDays(1));
        Assert.That(Worker.Web.Requests, Is.Empty);
    }

    [Test]
    public void A_shape_merges_items_and_hides_keys_that_are_data() =>
        Assert.That(
            ReplyShape.Of(
                JsonValue.Parse(
                    """
                    {"list":[{"a":1},{"a":null,"b":[true]}],
                     "ItemModule":{"7281986300348026145":{"c":"x"}},
                     "users":{"someone":{}}}
                    """
                )
            ),
            Is.EqualTo("{list: [{a: number | null, b: [boolean]}], ItemModule: {*: {c: string}}, users: {*: {}}}")
        );

    [Test]
    public void Messages_are_traced_only_with_the_debug_switch_on()
    {
        Tab().SignIn(Kiln);
        Assert.That(Worker.Printed, Is.Empty);
        Worker.Get(new SetSettings(new() { Debug = true }));
        Tab().SignIn(Kiln, new MadeUpPost(PostA, 1));
        Assert.That(Worker.Get(new GetDiagnostics()).Trace, Has.One.Contains("SUBMIT").And.None.Contains("kiln"));
    }
}
