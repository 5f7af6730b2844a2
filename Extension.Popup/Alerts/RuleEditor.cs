using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Settings;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Alerts;

/// <summary>Each rule as a sentence to fill in. Every change is saved at once.</summary>
public sealed class RuleEditor(ViewServices services)
{
    private static readonly (string Value, string Text)[] Groups =
    [
        (AlertRule.OwnAccounts, "My accounts"),
        (AlertRule.WatchedAccounts, "Watched accounts"),
        (AlertRule.OwnAndWatched, "Mine and watched"),
        (AlertRule.AllAccounts, "All accounts"),
    ];

    // The stored rules lag behind a quick second edit, so edits build on each other until the two agree.
    private AlertRule[] _rules = [];
    private AlertRule[]? _loaded;

    public View Draw(AlertRule[] stored, Account[] accounts)
    {
        const string Explanation =
            "Each event fires once. A rounded count has to be past a threshold with its whole range, "
            + "and first visits, imports and restores fire nothing.";
        if (stored != _loaded)
            _rules = _loaded = stored;
        var list = Tag("ul", "rules", [.. _rules.Select((rule, index) => Row(rule, index, accounts))]);
        var add = Select("addRule", "Add a rule", "", [("", "Add a rule…"), .. RuleKinds.All.Select(Option)], Add);
        var reset = Button("button quiet", () => Save(AlertRule.Defaults), "Reset to the defaults");
        return Cards.Card("rules", "Rules", Explanation, list, Div("filters", add, reset));
    }

    private static (string Value, string Text) Option(RuleKind kind) =>
        (kind.Name, kind.Unit is null ? kind.Text : $"{kind.Text} … {kind.Unit}");

    private static List<(string Value, string Text)> AccountOptions(Account[] accounts, string chosen)
    {
        var named = AccountPicker.InOrder(accounts).Select(account => (account.Key, Formats.Name(account)));
        List<(string Value, string Text)> options = [.. Groups, .. named];
        return options.Any(option => option.Value == chosen) ? options : [.. options, (chosen, "Another account")];
    }

    private static RuleKind KindOf(string name) => RuleKinds.All.First(kind => kind.Name == name);

    private View Row(AlertRule rule, int index, Account[] accounts)
    {
        void Change(Func<AlertRule, AlertRule?> edit) =>
            Save([.. _rules.Select((other, position) => position == index ? edit(other) : other).OfType<AlertRule>()]);
        void SetThreshold(double value) => Change(old => old with { Threshold = value });
        void SetAccounts(string chosen) => Change(old => old with { Accounts = chosen });

        var kind = KindOf(rule.Kind);
        var number = index + 1;
        var onOff = new Props
        {
            Type = "checkbox",
            AriaLabel = $"Rule {number} is on",
            Checked = rule.Enabled,
            OnChange = _ => Change(old => old with { Enabled = !old.Enabled }),
        };
        var threshold = kind.Unit is null ? null : Threshold(rule, kind, number, SetThreshold);
        var options = AccountOptions(accounts, rule.Accounts);
        return H(
            "li",
            new() { Key = $"{index}/{rule.Kind}/{_rules.Length}" },
            H("input", onOff),
            Span("sentence", kind.Text, threshold, kind.Unit),
            Select(null, $"Accounts of rule {number}", rule.Accounts, options, SetAccounts),
            Icons.Button(Icons.Bin, $"Delete rule {number}", () => Change(_ => null))
        );
    }

    private static View Threshold(AlertRule rule, RuleKind kind, int number, Action<double> change) =>
        H(
            "input",
            new()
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
            }
        );

    private void Add(string name)
    {
        if (name == "")
            return;
        var accounts = name == RuleKinds.NewPost ? AlertRule.WatchedAccounts : AlertRule.OwnAccounts;
        Save([.. _rules, new(name, accounts, KindOf(name).Usual, Enabled: true)]);
    }

    private void Save(AlertRule[] rules) => services.Save(new() { AlertRules = _rules = rules });
}
