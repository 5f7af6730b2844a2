using System.Text.RegularExpressions;
using Tracker.Harness;
using Tracker.Metrics.Json;
using Tracker.Tests.Doubles;

namespace Tracker.Tests.Conventions;

public sealed class MessageDocTests
{
    private static readonly string Guide = File.ReadAllText(Path.Combine(Repository.Root, "docs", "messages.md"));

    private static IEnumerable<string> Names => MessageReference.Requests.Select(request => request.Name);

    [Test]
    public void The_reference_is_what_the_types_give()
    {
        var path = Path.Combine(Repository.Root, "docs", "message-types.md");
        var expected = new MessageReference().Write();
        if (Environment.GetEnvironmentVariable("TRACKER_RECORD") is not null)
            File.WriteAllText(path, expected);
        Assert.That(File.ReadAllText(path), Is.EqualTo(expected), "The page says how to renew it.");
    }

    [TestCaseSource(nameof(Names))]
    public void The_guide_names_each_request_and_the_worker_answers_it(string name)
    {
        Assert.That(Guide, Does.Match($"`{name}[ `]"));
        Assert.That(
            new TestWorker().Send($$"""{"type":"{{name}}"}""").Text("error") ?? "",
            Does.Not.Contain("no request of type")
        );
    }

    [Test]
    public void The_guide_s_fields_are_those_of_the_types()
    {
        var rows = Regex.Matches(
            Guide,
            @"^\| `([A-Z_]+)(?: (\{[^`]*\}))?` \| (?:`(\{[^`]*\})`)?",
            RegexOptions.Multiline
        );
        Assert.That(rows, Has.Count.GreaterThan(20));
        foreach (var row in rows.Select(match => match.Groups))
        {
            var request = MessageReference.Requests.Single(known => known.Name == row[1].Value);
            Assert.That(
                OuterFields(row[2].Value),
                Is.EquivalentTo(MessageReference.FieldsOf(request.Type).Keys),
                request.Name
            );
            if (row[3].Success)
            {
                Assert.That(
                    OuterFields(row[3].Value),
                    Is.EquivalentTo(MessageReference.FieldsOf(request.Reply).Keys),
                    request.Name
                );
            }
        }
    }

    private static IEnumerable<string> OuterFields(string sketch) =>
        Regex.Matches(Regex.Replace(sketch, @"\[.*\]", ""), "[a-zA-Z]+").Select(name => name.Value);
}
