using System.Globalization;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Campaigns;
using Tracker.Views.Files;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Campaigns;

/// <summary>Makes a campaign, or changes one.</summary>
public sealed class CampaignForm(ViewServices services, CampaignReport? before, Action<SavedCampaign> saved)
{
    private readonly Dictionary<string, string> _typed = new()
    {
        ["campaignName"] = before?.Name ?? "",
        ["campaignCurrency"] = before?.Terms.Currency ?? "USD",
        ["campaignPerThousand"] = $"{before?.Terms.PerThousand}",
        ["campaignFlatFee"] = before?.Terms.FlatFee > 0 ? $"{before.Terms.FlatFee}" : "",
        ["campaignMinimumViews"] = before?.Terms.MinimumViews > 0 ? $"{before.Terms.MinimumViews}" : "",
        ["campaignCapPerPost"] = $"{before?.Terms.CapPerPost}",
        ["campaignEndsOn"] = before?.Terms.EndsOn ?? "",
        ["campaignLinks"] = before is null
            ? ""
            : string.Join(
                "\n",
                before.Posts.Select(post => post.Url).Concat(before.ShortLinks.Select(link => link.Url))
            ),
    };

    private string? _problem;
    private string? _fileNews;

    public View Draw()
    {
        var terms = Div(
            "form-grid",
            Field(
                "campaignCurrency",
                Say("Currency"),
                new()
                {
                    Type = "text",
                    Required = true,
                    Placeholder = "USD",
                }
            ),
            Amount("campaignPerThousand", Say("For each 1,000 views")),
            Amount("campaignFlatFee", Say("Flat fee for a post")),
            Amount("campaignMinimumViews", Say("Minimum views")),
            Amount("campaignCapPerPost", Say("Most for one post")),
            Field("campaignEndsOn", Say("Last day that counts (UTC)"), new() { Type = "date" })
        );
        var buttons = Div(
            "filters",
            H(
                "button",
                new()
                {
                    Id = "saveCampaign",
                    Type = "submit",
                    Class = "button primary",
                },
                Say("Save")
            ),
            Link("button", Route.To("campaigns").With("id", before?.Id), Say("Cancel"))
        );
        var form = H(
            "form",
            new() { Class = "stack", OnSubmit = sent => _ = Save(sent) },
            Field("campaignName", Say("Name"), new() { Type = "text", Required = true }),
            terms,
            Links(),
            Problem(_problem),
            buttons
        );
        return Card(
            "campaignForm",
            before is null ? Say("New campaign") : Say("Edit the campaign"),
            Say("A post under the minimum earns nothing. Leave empty what does not apply."),
            form
        );
    }

    private View Links()
    {
        var box = Bound("campaignLinks", new() { Rows = 8, Placeholder = "https://www.tiktok.com/@creator/video/…" });
        var picker = H(
            "input",
            new()
            {
                Id = "campaignFile",
                Type = "file",
                Class = "sr-only",
                OnChange = changed => _ = AddFile((FormControl)changed.Target),
            }
        );
        return Div(
            "stack",
            Tag("label", "form-field", Say("Links to its posts, one on each line"), H("textarea", box)),
            Div(
                "filters",
                Tag("label", "button small file-button", Say("Add links from a CSV or XLSX file"), picker),
                LiveNote("campaignFileNews", _fileNews)
            )
        );
    }

    private View Amount(string id, string label) =>
        Field(
            id,
            label,
            new()
            {
                Type = "number",
                Min = "0",
                Step = "any",
            }
        );

    private View Field(string id, string label, Props input) =>
        Tag("label", "form-field", label, H("input", Bound(id, input)));

    private Props Bound(string id, Props control)
    {
        control.Id = id;
        control.Value = _typed[id];
        control.OnInput = typed => _typed[id] = ValueOf(typed);
        return control;
    }

    private double? Number(string id) =>
        double.TryParse(_typed[id], CultureInfo.InvariantCulture, out var number) ? number : null;

    private async Task AddFile(FormControl picker)
    {
        if (picker.Files is not [var file, ..])
            return;

        // Otherwise picking the same file again would raise no event.
        picker.Value = "";
        var thread = new FileThread(services.Background);
        try
        {
            var links = (await thread.Ask(new ReadLinks(file))).Links;
            _typed["campaignLinks"] = $"{_typed["campaignLinks"].Trim()}\n{string.Join("\n", links)}".Trim();
            _fileNews = SayCounted(
                links.Length,
                "Added {count} line from {file}.",
                "Added {count} lines from {file}.",
                file.Name
            );
            _problem = null;
        }
        catch (InvalidOperationException refusal)
        {
            (_fileNews, _problem) = (null, $"{file.Name}: {refusal.Message}");
        }

        thread.Stop();
        services.Screen.Redraw();
    }

    private async Task Save(Event submitted)
    {
        submitted.PreventDefault();
        var terms = new Terms(
            _typed["campaignCurrency"],
            Number("campaignPerThousand") ?? 0,
            Number("campaignMinimumViews") ?? 0,
            Number("campaignCapPerPost"),
            Number("campaignFlatFee") ?? 0,
            _typed["campaignEndsOn"]
        );
        try
        {
            saved(
                await services.Background.Ask(
                    new SaveCampaign(
                        new(before?.Id, _typed["campaignName"], _typed["campaignLinks"].Split('\n'), terms)
                    )
                )
            );
        }
        catch (InvalidOperationException refusal)
        {
            _problem = refusal.Message;
            services.Screen.Redraw();
        }
    }
}
