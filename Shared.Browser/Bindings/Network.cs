using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

/// <summary>Any JavaScript function, called with whatever it was given.</summary>
[External]
public sealed class JsFunction
{
    [Template("Reflect.apply({this}, {receiver}, {arguments})")]
    public extern T Apply<T>(object? receiver, object?[] arguments);

    /// <summary>
    /// A wrapper with the same name, length and properties, whose calls go to <paramref name="call"/>.
    /// </summary>
    [Template("new Proxy({this}, { apply: {call} })")]
    public extern JsFunction Intercept(Func<JsFunction, object?, object?[], object?> call);
}

[External]
public sealed class Promise<T>
{
    public extern Promise<T> Then(Func<T, T> fulfilled);
}

[External]
public sealed class Response
{
    public extern Response(object? body);

    public extern string Url { get; }

    public extern int Status { get; }

    public extern string Type { get; }

    public extern ReadableStream Body { get; }

    [Template("{this}.headers.get({name})")]
    public extern string? Header(string name);

    public extern Response Clone();

    public extern Task<string> Text();

    public extern Task<Blob> Blob();
}

[External]
[Name("XMLHttpRequest")]
public sealed class XmlHttpRequest : EventTarget
{
    public const int Done = 4;

    public static extern XmlHttpRequest Prototype { get; }

    public extern JsFunction Send { get; set; }

    public extern int ReadyState { get; }

    public extern int Status { get; }

    [Name("responseURL")]
    public extern string ResponseUrl { get; }

    public extern string ResponseType { get; }

    public extern object? Response { get; }
}

[ObjectLiteral]
public sealed class FetchOptions
{
    public string? Method { get; init; }

    public (string Name, string Value)[]? Headers { get; init; }

    public object? Body { get; init; }

    public string? Credentials { get; init; }

    public string? Cache { get; init; }

    public string? Redirect { get; init; }

    public string? ReferrerPolicy { get; init; }

    public object? Signal { get; init; }
}
