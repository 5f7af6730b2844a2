using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
public sealed class WebDav
{
    /// <summary>
    /// The bundler keeps it in the script, but runs it only now: most starts of the worker never sync.
    /// </summary>
    [Template("import('webdav')")]
    public static extern Task<WebDav> Load();

    public extern WebDavClient CreateClient(string url, WebDavOptions options);

    public extern WebDavPatcher GetPatcher();
}

[ObjectLiteral]
public sealed record WebDavOptions(WebDavHeaders Headers);

[ObjectLiteral]
public sealed class WebDavHeaders
{
    [Name("Authorization")]
    public string? Authorization { get; init; }
}

[External]
public sealed class WebDavPatcher
{
    /// <summary>Every request of every client then goes through that function.</summary>
    [Template("{this}.patch('fetch', {fetch})")]
    public extern void ReplaceFetch(Func<string, FetchOptions, Task<Response>> fetch);
}

[External]
public sealed class WebDavClient
{
    public extern Task<WebDavEntry[]> GetDirectoryContents(string path);

    public extern Task CreateDirectory(string path);

    public extern Task PutFileContents(string path, object arrayBuffer);

    public extern Task DeleteFile(string path);

    public extern Task<Response> CustomRequest(string path, FetchOptions options);
}

/// <param name="Type"><c>file</c> or <c>directory</c>.</param>
[ObjectLiteral]
public sealed record WebDavEntry(string Basename, string Type, double Size);
