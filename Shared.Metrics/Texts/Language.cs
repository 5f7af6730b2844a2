namespace Tracker.Metrics.Texts;

/// <summary>Words texts in one language. Most code reaches the user's through <see cref="Words"/>.</summary>
/// <param name="find">Gives the message under a key, or an empty text.</param>
/// <param name="isSingular">Whether a count takes the singular.</param>
public sealed class Language(
    string code,
    Func<string, string> find,
    Func<double, string> formatNumber,
    Func<double, bool> isSingular
)
{
    private const string CountName = "count";

    private readonly Dictionary<string, string> _translated = [];

    /// <summary>The language of the source, and of all that is stored or sent.</summary>
    public static Language English => new("en", _ => "", number => $"{number:#,0.###}", count => count == 1);

    /// <summary>Such as <c>pt-BR</c>.</summary>
    public string Code => code;

    public string Number(double value) => formatNumber(value);

    public string Translate(string english)
    {
        if (_translated.TryGetValue(english, out var known))
            return known;
        return _translated[english] = find(Wording.KeyOf(english)) is { Length: > 0 } found ? found : english;
    }

    /// <param name="values">For the placeholders, in the order in which they first appear in the English.</param>
    public string Say(string english, params string[] values) =>
        values.Length == 0 ? Translate(english) : Wording.Fill(Translate(english), Wording.Names(english), values);

    /// <param name="values">For the placeholders but <c>{count}</c>.</param>
    public string SayCounted(double count, string singular, string plural, params string[] values)
    {
        List<string> names = [CountName, .. Wording.Names(plural).Where(name => name != CountName)];
        return Wording.Fill(Translate(isSingular(count) ? singular : plural), names, [Number(count), .. values]);
    }

    /// <summary>Translates a text that was made by <see cref="Words.Relay"/>. Any other stays as it is.</summary>
    public string Retell(string relayed)
    {
        foreach (var english in find(Wording.RelayedKey).Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            if (Wording.ValuesIn(relayed, english) is { } values)
                return Wording.Fill(Translate(english), Wording.Names(english), [.. values.Select(Retell)]);
        }

        return relayed;
    }
}
