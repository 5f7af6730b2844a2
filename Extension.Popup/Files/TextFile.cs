using System.Text.RegularExpressions;
using Tracker.Browser.Bindings;
using Tracker.Metrics.Import.Plans;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Views.Files;

/// <summary>A file's text in pieces, read from the disk each time that it is gone through.</summary>
/// <param name="report">Gets the share that has been read.</param>
public sealed class TextFile(Blob file, Action<double> report)
{
    private const int PieceBytes = 1 << 20;
    private const int SampleBytes = 4096;

    private static readonly Regex LineEnd = new("\r\n?");

    public Bytes Start => field ??= Read(0);

    /// <summary>Whether its first piece is all of it.</summary>
    public bool IsShort => file.Size <= PieceBytes;

    public static string WithPlainLineEnds(string text) => text.Contains('\r') ? LineEnd.Replace(text, "\n") : text;

    public IEnumerable<string> Pieces(string encoding)
    {
        var decoder = new TextDecoder(encoding, isStrict: false);
        var held = "";
        for (var offset = 0.0; offset == 0 || offset < file.Size; offset += PieceBytes)
        {
            var isLast = offset + PieceBytes >= file.Size;
            var text = held + decoder.Decode(offset == 0 ? Start : Read(offset), isMoreToCome: !isLast);

            // Its line feed may begin the next piece.
            held = !isLast && text.EndsWith('\r') ? "\r" : "";
            yield return WithPlainLineEnds(text[..^held.Length]);
            report(Math.Min(1, (offset + PieceBytes) / file.Size));
        }
    }

    /// <summary>By the byte order mark, or else by the zero bytes that Latin letters have in UTF-16.</summary>
    public string UnicodeEncoding()
    {
        var start = Start.First(SampleBytes);
        int Zeros(int parity) => start.Where((code, position) => code == 0 && position % 2 == parity).Count();
        var encoding = start switch
        {
            [0xff, 0xfe, ..] => "utf-16le",
            [0xfe, 0xff, ..] => "utf-16be",
            _ when Zeros(1) > 4 * Zeros(0) + 2 => "utf-16le",
            _ when Zeros(0) > 4 * Zeros(1) + 2 => "utf-16be",
            _ => "utf-8",
        };
        bool IsNul(int code, int position) =>
            code == 0 && (encoding == "utf-8" || (position % 2 == 1 && start[position - 1] == 0));
        return start.Where(IsNul).Any()
            ? throw new FileRefusedException(
                Say("It is not a CSV, XLSX, ZIP or JSON file, or its text is in neither UTF-8 nor UTF-16.")
            )
            : encoding;
    }

    /// <summary>The first piece with bytes that are not of an encoding. Null if there is none.</summary>
    public Bytes? FirstMisfit(string encoding)
    {
        var decoder = new TextDecoder(encoding, isStrict: true);
        for (var offset = 0.0; offset < file.Size; offset += PieceBytes)
        {
            var piece = offset == 0 ? Start : Read(offset);
            try
            {
                decoder.Decode(piece, isMoreToCome: offset + PieceBytes < file.Size);
            }
            catch (Exception)
            {
                return piece;
            }
        }

        return null;
    }

    private Bytes Read(double offset)
    {
        try
        {
            return new(new FileReaderSync().ReadAsArrayBuffer(file.Slice(offset, offset + PieceBytes)));
        }
        catch (Exception)
        {
            throw new FileRefusedException(Say("It cannot be read. It may have been changed or moved; pick it again."));
        }
    }
}
