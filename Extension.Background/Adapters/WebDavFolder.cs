using Tracker.Browser.Bindings;
using Tracker.Metrics.Calendar;
using Tracker.Metrics.Sync;

namespace Tracker.Background.Adapters;

public sealed class WebDavFolder : ISharedFolder
{
    private readonly WebDavClient _client;
    private readonly FileSeal _seal;

    public WebDavFolder(FolderAccess access, PassphraseKeys keys)
    {
        // The library's own login takes only Latin-1.
        var login = string.Concat(
            Bytes.OfText($"{access.User}:{access.Password}").First(4096).Select(code => (char)code)
        );
        WebDavHeaders headers = login == ":" ? new() : new() { Authorization = "Basic " + Globals.Btoa(login) };
        WebDav.GetPatcher().ReplaceFetch(Send);
        _client = WebDav.CreateClient(access.Url, new(headers));
        _seal = new(access.Passphrase, keys);
    }

    // Chrome stops a worker that waits 30 seconds for an answer.
    private static Duration Patience => Duration.FromSeconds(28);

    public async Task<FolderEntry[]> List()
    {
        try
        {
            var entries = await _client.GetDirectoryContents("/");
            return
            [
                .. entries
                    .Where(entry => entry.Type == "file")
                    .Select(entry => new FolderEntry(entry.Basename, entry.Size)),
            ];
        }
        catch (FolderException missing) when (missing.Status == FolderException.NotFound)
        {
            await _client.CreateDirectory("/");
            return [];
        }
        catch (Exception failure) when (failure is not FolderException)
        {
            throw new FolderException(IsLostConnection(failure) ? 0 : FolderException.NoWebDav);
        }
    }

    public async Task<string> Read(SyncFileName name)
    {
        var response = await _client.CustomRequest("/" + name.Text, new() { Method = "GET" });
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
        await _client.PutFileContents("/" + name.Text, await packed.ArrayBuffer());
        return packed.Size;
    }

    public async Task Delete(string name)
    {
        try
        {
            await _client.DeleteFile("/" + name);
        }
        catch (FolderException missing) when (missing.Status == FolderException.NotFound)
        {
            // It is gone either way.
        }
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
