using Tracker.Background.Storage;
using Tracker.Metrics.Json;
using Tracker.Metrics.Messaging;
using Transpiler.Interop;
using static Tracker.Metrics.Json.Shapes;

namespace Tracker.Background.Settings;

/// <param name="Server">The only one that the password is sent to. Null until there is an address.</param>
/// <param name="PassphraseChanges">Tells that the passphrase has changed, without a trace of it elsewhere.</param>
[ObjectLiteral]
public sealed record Secrets(string Password, string? Server, string Passphrase, int PassphraseChanges);

/// <summary>
/// Keeps sync's password and passphrase in a database of their own, which no request, backup or content script reads.
/// </summary>
public sealed class SecretStore(IStore store)
{
    private const string Key = "sync";

    private static readonly Table<Secrets> Table = new(
        "secrets",
        since: 1,
        With(("password", Text), ("server", Optional(Text)), ("passphrase", Text), ("passphraseChanges", Whole(0, 1e9)))
    );

    public static Schema Schema => new([Table]);

    public Task<Secrets> Get() => store.Read(Load);

    /// <summary>Takes those that a change of the settings has.</summary>
    /// <param name="url">Of the folder, after that change.</param>
    public async Task Change(JsonValue? changes, string url)
    {
        var (password, passphrase) = (changes.Text("syncPassword"), changes.Text("syncPassphrase"));
        if ((password ?? passphrase ?? changes.Text("syncUrl")) is null)
            return;

        await store.Write(async rows =>
        {
            var old = await Load(rows);
            var server = (password is null ? old.Server : null) ?? Endpoints.ServerOf(url);
            var changed = old.PassphraseChanges + ((passphrase ?? old.Passphrase) == old.Passphrase ? 0 : 1);
            rows.Put(
                Table.Name,
                Key,
                new Secrets(password ?? old.Password, server, passphrase ?? old.Passphrase, changed)
            );
        });
    }

    private static async Task<Secrets> Load(IRows rows) =>
        await rows.Get(Table.Name, Key) is { } row && Table.Shape(row) ? row.Trusted<Secrets>() : new("", null, "", 0);
}
