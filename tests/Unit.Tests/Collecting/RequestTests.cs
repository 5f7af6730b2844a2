using Tracker.Harness.StandIn;
using Tracker.Metrics.Deletion;
using Tracker.Metrics.Json;
using Tracker.Metrics.Settings;
using static Tracker.Tests.Cast;

namespace Tracker.Tests.Collecting;

public sealed class RequestTests : WorkerFixture
{
    [TestCase("null", "no 'type'")]
    [TestCase("""{"type":"GET_COFFEE"}""", "GET_COFFEE")]
    [TestCase("""{"type":"GET_VIDEOS","limit":-1}""", "'limit'")]
    [TestCase("""{"type":"GET_VIDEOS","offset":"2"}""", "'offset'")]
    [TestCase("""{"type":"GET_HISTORY"}""", "'id' is missing")]
    [TestCase("""{"type":"GET_HISTORY","id":7281986300348026145}""", "'id' must be a string")]
    [TestCase("""{"type":"GET_DAILY","account":"a","metric":"joy"}""", "profileViews")]
    [TestCase("""{"type":"DELETE_DATA","account":5}""", "'account'")]
    [TestCase("""{"type":"SET_SETTINGS"}""", "'settings'")]
    [TestCase("""{"type":"SET_SETTINGS","settings":{"paused":true,"scope":"all"}}""", "own, opened, everything")]
    [TestCase("""{"type":"SET_SETTINGS","settings":{"colour":"red"}}""", "'colour'")]
    [TestCase("""{"type":"WATCH_ACCOUNT","account":"two words","watched":true}""", "not a TikTok handle")]
    public void A_bad_request_is_refused_with_the_cause_and_changes_nothing(string json, string cause)
    {
        Tab().SignIn(Kiln, new MadeUpPost(PostA, 1));
        Assert.That(Worker.Send(json).Text("error"), Does.Contain(cause));
        Assert.That(
            JsonValue.Write(Worker.Get(new GetSettings()).Settings),
            Is.EqualTo(JsonValue.Write(UserSettings.Default))
        );
        Assert.That((IdsOf(null).Length, Worker.Logged.Count), Is.EqualTo((1, 0)));
    }

    [TestCase("GET_VIDEOS")]
    [TestCase("DELETE_DATA")]
    [TestCase("SET_SETTINGS")]
    public void A_content_script_may_not_read_delete_or_configure(string type) =>
        Assert.That(
            Worker.Send($$"""{"type":"{{type}}"}""", fromTab: true).Text("error"),
            Does.Contain("Only Tracker's own pages")
        );

    [TestCase("")]
    [TestCase("nobody")]
    public void Naming_no_tracked_account_deletes_and_finds_nothing(string account)
    {
        Tab().SignIn(Kiln, new MadeUpPost(PostA, 1));
        Worker.Get(new DeleteData(account));
        Assert.That((IdsOf(account).Length, IdsOf(null).Length), Is.EqualTo((0, 1)));
    }

    [Test]
    public void Deleting_everything_keeps_the_settings_and_tells_open_views()
    {
        Worker.Send("""{"type":"SET_SETTINGS","settings":{"scope":"own"}}""");
        Tab().SignIn(Kiln, new MadeUpPost(PostA, 1));
        var changes = Worker.Changes.Count;
        Worker.Get(new DeleteData(null));
        Assert.That(
            (Worker.Database.Rows.Count, Worker.Get(new GetSettings()).Settings.Scope, Worker.Changes.Count > changes),
            Is.EqualTo((0, "own", true))
        );
    }

    [Test]
    public async Task A_damaged_setting_reads_as_its_default_and_spares_the_others()
    {
        await Worker.SettingsStorage.Set(
            "settings",
            PublicShapes.ToObject(
                new
                {
                    scope = 7,
                    paused = true,
                    watchList = "x",
                }
            )
        );
        Assert.That(
            JsonValue.Write(Worker.Get(new GetSettings()).Settings),
            Is.EqualTo(JsonValue.Write(UserSettings.Default with { Paused = true }))
        );
    }
}
