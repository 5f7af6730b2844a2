namespace Tracker.Metrics.Numbers;

/// <summary>A word or letter that scales a number, such as <c>万</c> for 10,000.</summary>
public sealed record CompactUnit(string Word, double Factor);

/// <param name="Zero">The language's own digit zero.</param>
public sealed record NumberLanguage(char DecimalMark, char Zero, IReadOnlyList<CompactUnit> Units);

/// <summary>How languages write numbers. In the browser this is its <c>Intl</c> data.</summary>
public interface INumberLanguages
{
    NumberLanguage Describe(string language);
}
