using Transpiler.Interop;

namespace Tracker.Browser.Bindings;

[External]
[Name("crypto")]
public static class WebCrypto
{
    [Template("crypto.getRandomValues(new Uint8Array({count}))")]
    public static extern Bytes RandomBytes(int count);
}

[External]
[Name("crypto.subtle")]
public static class Subtle
{
    public static extern Task<object> ImportKey(
        string format,
        Bytes key,
        string algorithm,
        bool isExtractable,
        string[] uses
    );

    public static extern Task<object> DeriveKey(
        KeyDerivation derivation,
        object baseKey,
        KeyKind kind,
        bool isExtractable,
        string[] uses
    );

    public static extern Task<object> Encrypt(Cipher cipher, object key, object data);

    public static extern Task<object> Decrypt(Cipher cipher, object key, object data);
}

[ObjectLiteral]
public sealed record KeyDerivation(string Name, string Hash, Bytes Salt, int Iterations);

[ObjectLiteral]
public sealed record KeyKind(string Name, int Length);

[ObjectLiteral]
public sealed record Cipher(string Name, object Iv, Bytes AdditionalData);
