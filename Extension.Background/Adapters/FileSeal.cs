using Tracker.Browser.Bindings;
using Tracker.Metrics.Sync;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Adapters;

/// <summary>Keeps the keys that a passphrase gives, in memory only. Deriving one is meant to be slow.</summary>
public sealed class PassphraseKeys
{
    // What OWASP recommends for PBKDF2 with SHA-256.
    private const int Iterations = 600_000;

    private readonly Dictionary<string, object> _keys = [];

    public async Task<object> Of(string passphrase, string salt)
    {
        if (_keys.TryGetValue(salt + passphrase, out var known))
            return known;
        var secret = await Subtle.ImportKey("raw", Bytes.OfText(passphrase), "PBKDF2", false, ["deriveKey"]);
        var derivation = new KeyDerivation("PBKDF2", "SHA-256", Bytes.OfText(salt), Iterations);
        var key = await Subtle.DeriveKey(derivation, secret, new("AES-GCM", 256), false, ["encrypt", "decrypt"]);
        return _keys[salt + passphrase] = key;
    }
}

/// <summary>Turns a text into a file of the shared folder, and back. docs/sync.md has the format.</summary>
public sealed class FileSeal(string passphrase, PassphraseKeys keys)
{
    private const int NonceBytes = 12;

    /// <summary>Stops at the limit, whatever size the server or the gzip has claimed.</summary>
    public static async Task<Blob> ReadAtMost(ReadableStream stream, double mostBytes)
    {
        var chunks = stream.GetByteReader();
        var parts = new List<object>();
        var bytes = 0.0;
        while ((await chunks.Read()).Value is { } chunk)
        {
            parts.Add(chunk);
            bytes += chunk.Length;
            if (bytes <= mostBytes)
                continue;
            await chunks.Cancel();
            throw UnusableFileException.Oversized();
        }

        return new([.. parts]);
    }

    public async Task<Blob> Close(string text, SyncFileName name)
    {
        var packed = await new Response(new Blob([text]).Stream().PipeThrough(TransformStream.Gzip())).Blob();
        if (name.Salt is not { } salt)
            return packed;
        var nonce = WebCrypto.RandomBytes(NonceBytes);
        var key = await keys.Of(passphrase, salt);
        return new([nonce, await Subtle.Encrypt(CipherFor(nonce, name), key, await packed.ArrayBuffer())]);
    }

    public async Task<string> Open(Blob file, SyncFileName name)
    {
        var packed = name.Salt is { } salt ? await Decrypt(file, name, salt) : file;
        try
        {
            var unpacked = packed.Stream().PipeThrough(TransformStream.Gunzip());
            return await (await ReadAtMost(unpacked, SyncFile.MostLetters)).Text();
        }
        catch (Exception failure) when (failure is not UnusableFileException)
        {
            throw UnusableFileException.Damaged();
        }
    }

    // With its name bound in, a file cannot be passed off as another.
    private static Cipher CipherFor(object nonce, SyncFileName name) => new("AES-GCM", nonce, Bytes.OfText(name.Text));

    private async Task<Blob> Decrypt(Blob file, SyncFileName name, string salt)
    {
        var key = await keys.Of(passphrase, salt);
        try
        {
            var cipher = CipherFor(await file.Slice(0, NonceBytes).ArrayBuffer(), name);
            return new([await Subtle.Decrypt(cipher, key, await file.Slice(NonceBytes, file.Size).ArrayBuffer())]);
        }
        catch (Exception)
        {
            throw new UnusableFileException(Relay("It has another passphrase, or is damaged."), isLocked: true);
        }
    }
}
