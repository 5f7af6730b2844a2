using System.Globalization;

namespace Transpiler.Rules;

/// <summary>What to write in place of something refused. The tests follow each piece, and compile the result.</summary>
internal sealed record Advice(string Text)
{
    /// <summary>Fills in the numbered holes of the text.</summary>
    public Advice With(params object[] values) => new(string.Format(CultureInfo.InvariantCulture, Text, values));
}
