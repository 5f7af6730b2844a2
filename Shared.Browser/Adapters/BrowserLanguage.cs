using Tracker.Browser.Bindings;
using Tracker.Metrics.Json;
using Tracker.Metrics.Texts;

namespace Tracker.Browser.Adapters;

/// <summary>The catalogue in _locales that the browser has chosen.</summary>
public static class BrowserLanguage
{
    public static Language Chosen() => Of(key => ChromeI18n.GetMessage(key));

    /// <summary>For a dedicated worker, which cannot ask the browser.</summary>
    public static async Task<Language> Load(string code)
    {
        var file = await Globals.Fetch($"_locales/{code.Replace('-', '_')}/messages.json", new());
        var messages = JsonValue.Parse(await file.Text());
        return Of(key => messages.At(key).Text("message") ?? "");
    }

    private static Language Of(Func<string, string> find)
    {
        var code = find(Wording.LanguageKey);

        // Each takes milliseconds to make, which a script that words no number is spared.
        NumberFormat? numbers = null;
        PluralRules? plurals = null;
        return new(
            code,
            find,
            number => (numbers ??= new([], new())).Format(number),
            count => (plurals ??= new(code)).Select(count) == "one"
        );
    }
}
