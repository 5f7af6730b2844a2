using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
[Import("papaparse")]
public sealed class Papa
{
    public static extern ParsedCsv Parse(string text, CsvOptions options);

    public static extern string Unparse(string?[][] rows);
}

/// <param name="Preview">How many rows to read. 0 for all.</param>
[ObjectLiteral]
public sealed record CsvOptions(string Delimiter, string Newline, int Preview);

[ObjectLiteral]
public sealed record ParsedCsv(string[][] Data, CsvFault[] Errors, CsvProgress Meta);

/// <param name="Cursor">Where the last row that was read ends.</param>
[ObjectLiteral]
public sealed record CsvProgress(int Cursor);

[ObjectLiteral]
public sealed record CsvFault(string Code, int Row);

[External]
[Import("chardet")]
public static class Chardet
{
    /// <summary>The likeliest first.</summary>
    public static extern EncodingMatch[] Analyse(Bytes bytes);
}

[ObjectLiteral]
public sealed record EncodingMatch(string Name, double Confidence);

[External]
[Import("@zip.js/zip.js/lib/zip-core-custom.js")]
public static class ZipLibrary
{
    public static extern void Configure(ZipSettings settings);
}

[ObjectLiteral]
public sealed record ZipSettings(bool UseWebWorkers);

[External]
[Import("@zip.js/zip.js/lib/zip-core-custom.js", "ZipReader")]
public sealed class ZipReader
{
    public extern ZipReader(BlobReader source);

    public extern Task<ZipEntry[]> GetEntries();
}

[External]
[Import("@zip.js/zip.js/lib/zip-core-custom.js", "ZipWriter")]
public sealed class ZipWriter
{
    public extern ZipWriter(BlobWriter target, ZipWriterOptions options);

    public extern Task Add(string name, BlobReader content);

    public extern Task<Blob> Close();
}

[ObjectLiteral]
public sealed record ZipWriterOptions(int Level, bool Zip64);

[External]
[Import("@zip.js/zip.js/lib/zip-core-custom.js", "BlobReader")]
public sealed class BlobReader
{
    public extern BlobReader(Blob blob);
}

[External]
[Import("@zip.js/zip.js/lib/zip-core-custom.js", "BlobWriter")]
public sealed class BlobWriter;

[External]
public sealed class ZipEntry
{
    public extern string Filename { get; }

    public extern bool Directory { get; }

    public extern bool Encrypted { get; }

    /// <summary>As the ZIP states it. Unpacking stops with an error beyond it.</summary>
    public extern double UncompressedSize { get; }

    /// <summary>A ZIP's times have no zone, and are read as local.</summary>
    public extern LocalDate LastModDate { get; }

    [Template("{this}.getData({target}, { checkCrc32: true })")]
    public extern Task<Blob> Unpack(BlobWriter target);
}

[External]
[Import("read-excel-file/universal")]
public sealed class XlsxReader
{
    /// <summary>The module's default export is a function.</summary>
    [Name("call")]
    public static extern Task<XlsxSheet[]> Read(object? receiver, Blob workbook, XlsxReadOptions options);
}

[ObjectLiteral]
public sealed record XlsxReadOptions(bool Trim, Func<string, string> ParseNumber);

/// <param name="Data">Text, a truth value, a <see cref="LocalDate"/> or null.</param>
[ObjectLiteral]
public sealed record XlsxSheet(string Sheet, object?[][] Data);

/// <summary>
/// build.ps1 maps this name to the library's synchronous writer. Its public one starts workers from blobs, which
/// extensions may not.
/// </summary>
[External]
[Import("write-excel-file-sync")]
public static class XlsxWriter
{
    [Name("generateXlsxFileSync")]
    public static extern Task<Blob> Write(XlsxCell?[][] rows, XlsxSheetOptions options);
}

[ObjectLiteral]
public sealed class XlsxCell
{
    public object? Value { get; init; }

    public string? Format { get; init; }

    public string? FontWeight { get; init; }
}

[ObjectLiteral]
public sealed record XlsxSheetOptions(string Sheet, int StickyRowsCount, XlsxColumn[] Columns);

[ObjectLiteral]
public sealed record XlsxColumn(double Width);
