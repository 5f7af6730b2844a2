using Tracker.Metrics.Calendar;
using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
public class Blob
{
    public extern Blob(object[] parts);

    public extern double Size { get; }

    public extern Blob Slice(double start, double end);

    [Template("new Blob([{this}], { type: {type} })")]
    public extern Blob WithType(string type);

    public extern Task<string> Text();

    public extern ReadableStream Stream();

    public extern Task<object> ArrayBuffer();
}

[External]
[Name("File")]
public sealed class PickedFile() : Blob([])
{
    public extern string Name { get; }

    public extern Moment LastModified { get; }
}

[External]
[Name("Uint8Array")]
public sealed class Bytes
{
    public extern Bytes(object buffer);

    public extern int Length { get; }

    [Template("new TextEncoder().encode({text})")]
    public static extern Bytes OfText(string text);

    [Template("{this}.subarray(0, {count})")]
    public extern Bytes Start(int count);

    [Template("[...{this}.subarray(0, {count})]")]
    public extern int[] First(int count);
}

[External]
public sealed class TextDecoder
{
    /// <param name="isStrict">Throws on bytes that are not of this encoding.</param>
    [Template("new TextDecoder({encoding}, { fatal: {isStrict} })")]
    public extern TextDecoder(string encoding, bool isStrict);

    public extern string Decode(Bytes bytes);

    /// <param name="isMoreToCome">Holds back a letter whose bytes go on in the next piece.</param>
    [Template("{this}.decode({bytes}, { stream: {isMoreToCome} })")]
    public extern string Decode(Bytes bytes, bool isMoreToCome);
}

/// <summary>Only dedicated workers have it.</summary>
[External]
public sealed class FileReaderSync
{
    public extern object ReadAsArrayBuffer(Blob blob);
}

[External]
public sealed class ReadableStream
{
    public extern ReadableStream PipeThrough(TransformStream transform);

    public extern TextChunks GetReader();

    [Name("getReader")]
    public extern ByteChunks GetByteReader();
}

[External]
public sealed class ByteChunks
{
    public extern Task<ByteChunk> Read();

    public extern Task Cancel();
}

/// <param name="Value">Null after the last.</param>
[ObjectLiteral]
public sealed record ByteChunk(Bytes? Value);

[External]
public sealed class TransformStream
{
    [Template("new TextEncoderStream()")]
    public static extern TransformStream TextEncoder();

    [Template("new TextDecoderStream()")]
    public static extern TransformStream TextDecoder();

    [Template("new CompressionStream('gzip')")]
    public static extern TransformStream Gzip();

    [Template("new DecompressionStream('gzip')")]
    public static extern TransformStream Gunzip();

    public extern ReadableStream Readable { get; }

    [Template("{this}.writable.getWriter()")]
    public extern TextSink GetWriter();
}

[External]
public sealed class TextChunks
{
    public extern Task<TextChunk> Read();
}

/// <param name="Value">Null after the last.</param>
[ObjectLiteral]
public sealed record TextChunk(string? Value);

[External]
public sealed class TextSink
{
    public extern Task Write(string text);

    public extern Task Close();
}
