using Tracker.Metrics.Sync;
using static Tracker.Metrics.Texts.Words;

namespace Tracker.Background.Adapters;

public sealed record FolderAccess(string Url, string User, string Password, string Passphrase);

public sealed record FolderEntry(string Name, double Bytes);

/// <summary>The server has refused a request, or has not answered.</summary>
/// <param name="status">0 when there was no answer.</param>
public sealed class FolderException(int status) : Exception(ReasonFor(status))
{
    public const int NotFound = 404;

    /// <summary>For an answer that is no list of files.</summary>
    public const int NoWebDav = 405;

    public int Status => status;

    /// <summary>Whether it may well pass by itself.</summary>
    public bool IsTransient => status is 0 or 408 or 423 or 425 or 429 or (>= 500 and not 507);

    private static string ReasonFor(int status) =>
        status switch
        {
            0 => Relay("The sync server did not answer, or the connection was lost. The computer may be offline."),
            WebReply.Redirected => Relay("The sync server redirects to another address. Enter that address instead."),
            401 => Relay("The sync server did not accept the user name and password."),
            403 => Relay("The sync server does not let this user read and write that folder."),
            NotFound or 409 => Relay("The sync server has no such folder, and it cannot be made. Check the address."),
            NoWebDav or 501 => Relay("That address is not a WebDAV folder that Tracker can write to."),
            413 or 507 => Relay(
                "The sync server is full, or takes no file of this size (status {status}).",
                $"{status}"
            ),
            _ => Relay("The sync server answered with status {status}.", $"{status}"),
        };
}

/// <summary>Storage that several browsers share. It packs files and, if their names say so, encrypts them.</summary>
public interface ISharedFolder
{
    /// <summary>Makes the folder if it is not there.</summary>
    Task<FolderEntry[]> List();

    /// <summary>Throws <see cref="UnusableFileException"/> for a file that does not give a text.</summary>
    Task<string> Read(SyncFileName name);

    /// <summary>Returns its size in the folder.</summary>
    Task<double> Write(SyncFileName name, string text);

    /// <summary>A file that is not there is no failure.</summary>
    Task Delete(string name);
}
