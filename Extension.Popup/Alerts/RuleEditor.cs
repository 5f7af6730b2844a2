using Tracker.Browser.Bindings;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Settings;
using Tracker.Views.Frame;
using Tracker.Views.Ui;
using static Tracker.Browser.Bindings.Preact;
using static Tracker.Metrics.Texts.Words;
using static Tracker.Views.Ui.Html;

namespace Tracker.Views.Alerts;

/// <summary>Each rule as a sentence to fill in. Every change is saved at once.</summary>
public sealed class RuleEditor(ViewServices services)
{
    private const string Blank = "…";

    // The stored rules lag behind a quick second edit, so edits build on each other until the two agree.
    private AlertRule[] _rules = [];
    private AlertRule[]? _loaded;

    private static (string Value, string Text)[] Groups =>
        [
            (AlertRule.OwnAccounts, Say("My accounts")),
            (AlertRule.WatchedAccounts, Say("Watched accounts")),
            (AlertRule.OwnAndWatched, Say("Mine and watched")),
            (AlertRule.AllAccounts, Say("All accounts")),
        ];

    public View Draw(AlertRule[] stored, Account[] accounts)
    {
        var explanation = Say(
            "Each event fires once. A rounded count has to be past a threshold with its whole range, "
                + "and first visits, imports and restores fire nothing."
        );
        if (stored != _loaded)
            _rules = _loaded = stored;
        var list = Tag("ul", "rules", [.. _rules.Select((rule, index) => Row(rule, index, accounts))]);
        var add = Select(
            "addRule",
            Say("Add a rule"),
            "",
            [("", Say("Add a rule…")), .. RuleKinds.All.Select(Option)],
            Add
        );
        var reset = Button("button quiet", () => Save(AlertRule.Defaults), Say("Reset to the defaults"));
        return Cards.Card("rules", Say("Rules"), explanation, list, Div("filters", add, reset));
    }

    private static (string Value, string Text) Option(RuleKind kind) => (kind.Name, Sentence(kind));

    /// <summary>With a blank where the threshold goes, if the kind has one.</summary>
    private static string Sentence(RuleKind kind) =>
        kind.Name switch
        {
            RuleKinds.Views => Say("A post passes {number} views", Blank),
            RuleKinds.TakingOff => Say("A post takes off, with {number} × the typical views at its age", Blank),
            RuleKinds.Followers => Say("Followers pass {number}", Blank),
            RuleKinds.Milestones => Say("Followers pass a round number from {number} up", Blank),
            RuleKinds.FollowerDrop => Say("Followers drop by {number} % within a week", Blank),
            RuleKinds.Engagement => Say("Engagement falls {number} % below its usual level", Blank),
            RuleKinds.NewPost => Say("There is a new post"),
            RuleKinds.Gone => Say("A post or an account is no longer shown"),
            RuleKinds.Unseen => Say("No new numbers for {number} days", Blank),
            _ => kind.Name,
        };

    private static List<(string Value, string Text)> AccountOptions(Account[] accounts, string chosen)
    {
        var named = AccountPicker.InOrder(accounts).Select(account => (account.Key, Formats.Name(account)));
        List<(string Value, string Text)> options = [.. Groups, .. named];
        return options.Any(option => option.Value == chosen) ? options : [.. options, (chosen, Say("Another account"))];
    }

    private static RuleKind KindOf(string name) => RuleKinds.All.First(kind => kind.Name == name);

    private View Row(AlertRule rule, int index, Account[] accounts)
    {
        void Change(Func<AlertRule, AlertRule?> edit) =>
            Save([.. _rules.Select((other, position) => position == index ? edit(other) : other).OfType<AlertRule>()]);
        void SetThreshold(double value) => Change(old => old with { Threshold = value });
        void SetAccounts(string chosen) => Change(old => old with { Accounts = chosen });

        var kind = KindOf(rule.Kind);
        var number = Formats.Number(index + 1);
        var onOff = new Props
        {
            Type = "checkbox",
            AriaLabel = Say("Rule {number} is on", number),
            Checked = rule.Enabled,
            OnChange = _ => Change(old => old with { Enabled = !old.Enabled }),
        };
        var words = Sentence(kind).Split(Blank);
        var sentence = words is [var before, var after]
            ? Span("sentence", before.Trim(), Threshold(rule, kind, number, SetThreshold), after.Trim())
            : Span("sentence", words[0]);
        var options = AccountOptions(accounts, rule.Accounts);
        return H(
            "li",
            new() { Key = $"{index}/{rule.Kind}/{_rules.Length}" },
            H("input", onOff),
            sentence,
            Select(null, Say("Accounts of rule {number}", number), rule.Accounts, options, SetAccounts),
            Icons.Button(Icons.Bin, Say("Delete rule {number}", number), () => Change(_ => null))
        );
    }

    private static View Threshold(AlertRule rule, RuleKind kind, string number, Action<double> change) =>
        H(
            "input",
            new()
            {
                Key = $"{rule.Threshold}",
                Type = "number",
                AriaLabel = Say("Threshold of rule {number}", number),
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
