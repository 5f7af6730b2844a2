using System.Globalization;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Campaigns;
using Tracker.Views.Files;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Ui.Cards;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Campaigns;

/// <summary>Makes a campaign, or changes one.</summary>
public sealed class CampaignForm(ViewServices services, CampaignReport? before, Action<SavedCampaign> saved)
{
    private readonly Dictionary<string, string> _typed = new()
    {
        ["Name"] = before?.Name ?? "",
        ["Currency"] = before?.Terms.Currency ?? "USD",
        ["PerThousand"] = $"{before?.Terms.PerThousand}",
        ["FlatFee"] = before?.Terms.FlatFee > 0 ? $"{before.Terms.FlatFee}" : "",
        ["MinimumViews"] = before?.Terms.MinimumViews > 0 ? $"{before.Terms.MinimumViews}" : "",
        ["CapPerPost"] = $"{before?.Terms.CapPerPost}",
        ["EndsOn"] = before?.Terms.EndsOn ?? "",
        ["Links"] = before is null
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
                "Currency",
                "Currency",
                new()
                {
                    Type = "text",
                    Required = true,
                    Placeholder = "USD",
                }
            ),
            Amount("PerThousand", "For each 1,000 views"),
            Amount("FlatFee", "Flat fee for a post"),
            Amount("MinimumViews", "Minimum views"),
            Amount("CapPerPost", "Most for one post"),
            Field("EndsOn", "Last day that counts (UTC)", new() { Type = "date" })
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
                "Save"
            ),
            Link("button", Route.To("campaigns").With("id", before?.Id), "Cancel")
        );
        var form = H(
            "form",
            new() { Class = "stack", OnSubmit = sent => _ = Save(sent) },
            Field("Name", "Name", new() { Type = "text", Required = true }),
            terms,
            Links(),
            Problem(_problem),
            buttons
        );
        return Card(
            "campaignForm",
            before is null ? "New campaign" : "Edit the campaign",
            "A post under the minimum earns nothing. Leave empty what does not apply.",
            form
        );
    }

    private View Links()
    {
        var box = Bound("Links", new() { Rows = 8, Placeholder = "https://www.tiktok.com/@creator/video/…" });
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
            Tag("label", "form-field", "Links to its posts, one on each line", H("textarea", box)),
            Div(
                "filters",
                Tag("label", "button small file-button", "Add links from a CSV or XLSX file", picker),
                LiveNote("campaignFileNews", _fileNews)
            )
        );
    }

    private View Amount(string name, string label) =>
        Field(
            name,
            label,
            new()
            {
                Type = "number",
                Min = "0",
                Step = "any",
            }
        );

    private View Field(string name, string label, Props input) =>
        Tag("label", "form-field", label, H("input", Bound(name, input)));

    private Props Bound(string name, Props control)
    {
        control.Id = "campaign" + name;
        control.Value = _typed[name];
        control.OnInput = typed => _typed[name] = ValueOf(typed);
        return control;
    }

    private double? Number(string name) =>
        double.TryParse(_typed[name], CultureInfo.InvariantCulture, out var number) ? number : null;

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
            _typed["Links"] = $"{_typed["Links"].Trim()}\n{string.Join("\n", links)}".Trim();
            (_fileNews, _problem) = ($"Added {Formats.Counted(links.Length, "line")} from {file.Name}.", null);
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
            _typed["Currency"],
            Number("PerThousand") ?? 0,
            Number("MinimumViews") ?? 0,
            Number("CapPerPost"),
            Number("FlatFee") ?? 0,
            _typed["EndsOn"]
        );
        try
        {
            saved(
                await services.Background.Ask(
                    new SaveCampaign(new(before?.Id, _typed["Name"], _typed["Links"].Split('\n'), terms))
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
