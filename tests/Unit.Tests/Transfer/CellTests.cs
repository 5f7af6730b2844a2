using CsCheck;
using Tracker.Metrics.Export;
using Tracker.Metrics.Import.Cells;
using Tracker.Metrics.Import.Formats;

namespace Tracker.Tests.Transfer;

public sealed class CellTests
{
    [TestCase("1234567", 1234567)]
    [TestCase("1,234,567", 1234567)]
    [TestCase("12,34,567", 1234567)]
    [TestCase("1.234", 1234)]
    [TestCase("1\u202f234,00", 1234)]
    [TestCase("1’234", 1234)]
    [TestCase(" 12.0 ", 12)]
    [TestCase("\u22125", -5)]
    [TestCase("(5)", -5)]
    [TestCase("=\"42\"", 42)]
    [TestCase("1.234567E+06", 1234567)]
    [TestCase("1.23E+06", null)]
    [TestCase("12.5", null)]
    [TestCase("12%", null)]
    [TestCase("1.2K", null)]
    [TestCase("1,23,4", null)]
    public void A_count_is_read_whole_or_not_at_all(string cell, double? expected) =>
        Assert.That(NumberCells.WholeNumber(cell), Is.EqualTo(expected));

    [TestCase("0.56")]
    [TestCase("0,56")]
    [TestCase("56 %")]
    [TestCase("56,0%")]
    [TestCase("5.6E-1")]
    [TestCase("0.56000000000000005")]
    public void A_share_is_the_same_however_it_is_written(string cell) =>
        Assert.That(NumberCells.Fractional(cell), Is.EqualTo(0.56));

    [TestCase("7.28199E+18")]
    [TestCase("7281986300348020000")]
    [TestCase("7281986300348026000")]
    [TestCase("7281986300348025856")]
    public void A_rounded_id_is_no_id(string cell) => Assert.That(NumberCells.Id(cell), Is.Null);

    [TestCase("2025/10/31 18:19:10", "2025-10-31T18:19:10.000Z")]
    [TestCase("31.10.25 6:19 PM", "2025-10-31T18:19:00.000Z")]
    [TestCase("2025-10-31T20:19:10.250+02:00", "2025-10-31T18:19:10.250Z")]
    [TestCase("45961.5", "2025-10-31T12:00:00.000Z")]
    [TestCase("٣١/١٠/٢٠٢٥", "2025-10-31T00:00:00.000Z")]
    public void A_moment_is_read_with_its_time(string cell, string expected) =>
        Assert.That((new DateText(cell).Numeric(DateOrder.DayFirst)!.At!.Value).ToIso(), Is.EqualTo(expected));

    [Test]
    public void The_formula_guard_stops_every_formula_and_comes_off_again()
    {
        foreach (var text in Gen.String[Gen.Char["=+-@' a\t"], 0, 4].Values(500))
        {
            Assert.That(FormulaGuard.Add(text), Does.Not.Match("^ *[-=+@\t]"));
            Assert.That(FormulaGuard.Remove(FormulaGuard.Add(text)), Is.EqualTo(text));
        }
    }

    [Test]
    public void Bare_quotes_are_doubled_and_valid_quotes_are_left()
    {
        static string Row(string caption) =>
            "\"Time\",\"Video title\"\n"
            + $"\"May 2\",\"{caption}\",\"https://www.tiktok.com/@a/video/1\",\"May 1\",\"1\",\"2\"";
        Assert.That(BareQuotes.Mend(Row("a \"b\",\"c\"\nd")), Is.EqualTo(Row("a \"\"b\"\",\"\"c\"\"\nd")));
        var other = Row("kiln\",\"69").Replace("Video title", "account");
        Assert.That(BareQuotes.Mend(other), Is.EqualTo(other));
        Assert.That(BareQuotes.Mend(Row("a \"\"b\"\"")), Is.EqualTo(Row("a \"\"b\"\"")));
    }
}
