using Tracker.Browser.Bindings;
using Tracker.Metrics.Alerts;
using Tracker.Metrics.Messages;
using Tracker.Views.Dashboard.Parts;
using Tracker.Views.Drawing;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Drawing.Html;

namespace Tracker.Views.Dashboard.Watching;

/// <summary>Each rule as a sentence to fill in. Every change is saved at once.</summary>
public sealed class RuleEditor(Services services)
{
    private static readonly (string Value, string Text)[] Groups =
        [(AlertRule.OwnAccounts, "My accounts"), (AlertRule.WatchedAccounts, "Watched accounts"), (AlertRule.OwnAndWatched, "Mine and watched"), (AlertRule.AllAccounts, "All accounts")];

    // The stored rules lag behind a quick second edit, so edits build on each other until the two agree.
    private AlertRule[] _rules = [];
    private AlertRule[]? _loaded;

    public View Draw(AlertRule[] stored, Account[] accounts)
    {
        _rules = stored == _loaded ? _rules : _loaded = stored;
        return Cards.Card(
            "rules",
            "Rules",
            "Each event fires once. A rounded count has to be past a threshold with its whole range, and first visits, imports and restores fire nothing.",
            Tag("ul", "rules", [.. _rules.Select((rule, index) => Row(rule, index, accounts))]),
            Div(
                "filters",
                Select("addRule", "Add a rule", "", [("", "Add a rule…"), .. RuleKinds.All.Select(kind => (kind.Name, kind.Unit is null ? kind.Text : $"{kind.Text} … {kind.Unit}"))], Add),
                Button("button quiet", () => Save(AlertRule.Defaults), "Reset to the defaults")));
    }

    private static RuleKind KindOf(string name) => RuleKinds.All.Where(kind => kind.Name == name).First();

    private View Row(AlertRule rule, int index, Account[] accounts)
    {
        var (kind, number) = (KindOf(rule.Kind), index + 1);
        void Change(Func<AlertRule, AlertRule?> edit) => Save([.. _rules.Select((other, position) => position == index ? edit(other) : other).OfType<AlertRule>()]);
        List<(string Value, string Text)> options = [.. Groups, .. AccountPicker.InOrder(accounts).Select(account => (account.Key, Formats.Name(account)))];
        return H(
            "li",
            new() { Key = $"{index}/{rule.Kind}/{_rules.Length}" },
            H("input", new() { Type = "checkbox", AriaLabel = $"Rule {number} is on", Checked = rule.Enabled, OnChange = _ => Change(old => old with { Enabled = !old.Enabled }) }),
            Span("sentence", kind.Text, kind.Unit is null ? null : Threshold(rule, kind, number, value => Change(old => old with { Threshold = value })), kind.Unit),
            Select(
                null,
                $"Accounts of rule {number}",
                rule.Accounts,
                options.Any(option => option.Value == rule.Accounts) ? options : [.. options, (rule.Accounts, "Another account")],
                chosen => Change(old => old with { Accounts = chosen })),
            Icons.Button(Icons.Bin, $"Delete rule {number}", () => Change(_ => null)));
    }

    private static View Threshold(AlertRule rule, RuleKind kind, int number, Action<double> change) => H("input", new()
    {
        Key = $"{rule.Threshold}",
        Type = "number",
        AriaLabel = $"Threshold of rule {number}",
        Min = $"{kind.Least}",
        Max = $"{kind.Most}",
        Step = "any",
        Required = true,
        DefaultValue = $"{rule.Threshold}",
        OnChange = changed =>
        {
            if (((FormControl)changed.Target).ReportValidity())
                change(((FormControl)changed.Target).ValueAsNumber);
        },
    });

    private void Add(string name)
    {
        if (name != "")
            Save([.. _rules, new(name, name == RuleKinds.NewPost ? AlertRule.WatchedAccounts : AlertRule.OwnAccounts, KindOf(name).Usual, true)]);
    }

    private void Save(AlertRule[] rules) => services.Save(new() { AlertRules = _rules = rules });
}
