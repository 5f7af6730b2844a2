using Tracker.Background.Adapters;
using Tracker.Metrics.Sync;

namespace Tracker.Tests.Doubles;

internal sealed class SeededHex(int seed)
{
    private readonly Random _random = new(seed);

    public string Next(int digits) => _random.GetHexString(digits, lowercase: true);
}

/// <summary>
/// The shared folder. Its files are plain text, beside the passphrase that would have encrypted them.
/// </summary>
internal sealed class MemorySyncServer
{
    public SortedDictionary<string, (string Text, string Passphrase)> Files { get; } = new(StringComparer.Ordinal);

    /// <summary>Such as <c>GET name</c>.</summary>
    public List<string> Requests { get; } = [];

    public List<FolderAccess> Logins { get; } = [];

    /// <summary>Gives the status with which a request fails, or null. An upload that fails is left cut off.</summary>
    public Func<string, int?> Fails { get; set; } = _ => null;

    public string AllText => string.Concat(Files.Values.Select(file => file.Text));

    public ISharedFolder Open(FolderAccess access)
    {
        Logins.Add(access);
        return new Folder(this, access.Passphrase);
    }

    private void Hear(string request)
    {
        Requests.Add(request);
        if (Fails(request) is { } status)
            throw new FolderException(status);
    }

    private sealed class Folder(MemorySyncServer server, string passphrase) : ISharedFolder
    {
        public Task<FolderEntry[]> List()
        {
            server.Hear("PROPFIND");
            var entries = server.Files.Select(file => new FolderEntry(file.Key, file.Value.Text.Length));
            return Task.FromResult(entries.ToArray());
        }

        public Task<string> Read(SyncFileName name)
        {
            server.Hear($"GET {name.Text}");
            if (!server.Files.TryGetValue(name.Text, out var file))
                throw new FolderException(FolderException.NotFound);
            return file.Passphrase == passphrase
                ? Task.FromResult(file.Text)
                : throw new UnusableFileException("It has another passphrase, or is damaged.", isLocked: true);
        }

        public Task<double> Write(SyncFileName name, string text)
        {
            server.Files[name.Text] = (text[..(text.Length / 2)], passphrase);
            server.Hear($"PUT {name.Text}");
            server.Files[name.Text] = (text, passphrase);
            return Task.FromResult<double>(text.Length);
        }

        public Task Delete(string name)
        {
            server.Hear($"DELETE {name}");
            server.Files.Remove(name);
            return Task.CompletedTask;
        }
    }
}
