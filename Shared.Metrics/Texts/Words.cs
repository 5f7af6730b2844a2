namespace Tracker.Metrics.Texts;

/// <summary>
/// Texts for the user. The build finds each call, and fails unless every catalogue in _locales has its text.
/// </summary>
public static class Words
{
    /// <summary>The user's language, which each script's composition root sets.</summary>
    public static Language Spoken { get; set; } = Language.English;

    /// <inheritdoc cref="Language.Say"/>
    public static string Say(string english, params string[] values) => Spoken.Say(english, values);

    /// <inheritdoc cref="Language.SayCounted"/>
    public static string SayCounted(double count, string singular, string plural, params string[] values) =>
        Spoken.SayCounted(count, singular, plural, values);

    /// <summary>For a reason that is sent or stored, and so has to stay English. A view retells it.</summary>
    public static string Relay(string english, params string[] values) =>
        Wording.Fill(english, Wording.Names(english), values);

    /// <inheritdoc cref="Language.Retell"/>
    public static string Retell(string relayed) => Spoken.Retell(relayed);
}
