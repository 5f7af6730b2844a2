using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Sync;

namespace Tracker.Background.Adapters;

public sealed class WebDavFolder(FolderAccess access, PassphraseKeys keys) : ISharedFolder
{
    private readonly Task<WebDavClient> _client = Connect(access);
    private readonly FileSeal _seal = new(access.Passphrase, keys);

    // Chrome stops a worker that waits 30 seconds for an answer.
    private static Duration Patience => Duration.FromSeconds(28);

    public async Task<FolderEntry[]> List()
    {
        try
        {
            var entries = await (await _client).GetDirectoryContents("/");
            return
            [
                .. entries
                    .Where(entry => entry.Type == "file")
                    .Select(entry => new FolderEntry(entry.Basename, entry.Size)),
            ];
        }
        catch (FolderException missing) when (missing.Status == FolderException.NotFound)
        {
            await (await _client).CreateDirectory("/");
            return [];
        }
        catch (Exception failure) when (failure is not FolderException)
        {
            throw new FolderException(IsLostConnection(failure) ? 0 : FolderException.NoWebDav);
        }
    }

    public async Task<string> Read(SyncFileName name)
    {
        var response = await (await _client).CustomRequest("/" + name.Text, new() { Method = "GET" });
        Blob packed;
        try
        {
            packed = await FileSeal.ReadAtMost(response.Body, SyncFile.MostBytes);
        }
        catch (Exception failure) when (failure is not UnusableFileException)
        {
            throw new FolderException(0);
        }

        return await _seal.Open(packed, name);
    }

    public async Task<double> Write(SyncFileName name, string text)
    {
        var packed = await _seal.Close(text, name);
        await (await _client).PutFileContents("/" + name.Text, await packed.ArrayBuffer());
        return packed.Size;
    }

    public async Task Delete(string name)
    {
        try
        {
            await (await _client).DeleteFile("/" + name);
        }
        catch (FolderException missing) when (missing.Status == FolderException.NotFound)
        {
            // It is gone either way.
        }
    }

    private static async Task<WebDavClient> Connect(FolderAccess access)
    {
        // The library's own login takes only Latin-1.
        var bytes = Bytes.OfText($"{access.User}:{access.Password}");
        var login = string.Concat(bytes.First(bytes.Length).Select(code => (char)code));
        WebDavHeaders headers = login == ":" ? new() : new() { Authorization = "Basic " + Globals.Btoa(login) };
        var library = await WebDav.Load();
        library.GetPatcher().ReplaceFetch(Send);
        return library.CreateClient(access.Url, new(headers));
    }

    private static bool IsLostConnection(Exception failure) =>
        Globals.NameOf(failure) is "AbortError" or "TimeoutError" || failure.Message.Contains("fetch");

    // A redirect could take the password or the data to another host, so none is followed.
    private static async Task<Response> Send(string url, FetchOptions asked)
    {
        var options = new FetchOptions
        {
            Method = asked.Method,
            Headers = asked.Headers,
            Body = asked.Body,
            Credentials = "omit",
            Cache = "no-store",
            Redirect = "manual",
            Signal = Globals.AbortAfter(Patience),
        };
        Response response;
        try
        {
            response = await Globals.Fetch(url, options);
        }
        catch (Exception)
        {
            throw new FolderException(0);
        }

        var status = response.Type == "opaqueredirect" ? WebReply.Redirected : response.Status;
        return status is >= 200 and < 300 ? response : throw new FolderException(status);
    }
}
