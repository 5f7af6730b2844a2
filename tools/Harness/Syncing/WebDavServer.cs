using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using Tracker.Harness.Browsing;

namespace Tracker.Harness.Syncing;

/// <summary>A real WebDAV server on loopback, over a temporary folder.</summary>
public sealed class WebDavServer : IDisposable
{
    public const string User = "studio";
    public const string Password = "clé du four ✓";
    public const string Origin = "http://127.0.0.1/*";

    private readonly DirectoryInfo _home = Directory.CreateTempSubdirectory("tracker-webdav-");
    private Process? _process;

    private WebDavServer() => Directory.CreateDirectory(Served);

    public int Port { get; } = FreePort();

    /// <summary>Of a folder that the first browser has to make.</summary>
    public string Url => UrlAt(Port);

    /// <summary>In that folder, in order of name.</summary>
    public FileInfo[] Files =>
        [.. new DirectoryInfo(Path.Combine(Served, "Team history")).GetFiles().OrderBy(file => file.Name)];

    private string Served => Path.Combine(_home.FullName, "served");

    public static string UrlAt(int port) => $"http://127.0.0.1:{port}/Team%20history";

    public static async Task<string> FindRclone() =>
        await SystemPrograms.FindOrInstall(["rclone"], ["rclone"])
        ?? throw new InvalidOperationException("The tests of sync need rclone on the PATH: https://rclone.org");

    /// <summary>Null where it is not laid out as on Debian.</summary>
    public static async Task<string?> FindApache() => await SystemPrograms.FindOrInstall(["apache2"], ["apache2-bin"]);

    public static async Task<WebDavServer> StartRclone()
    {
        var server = new WebDavServer();
        string[] login = ["--user", User, "--pass", Password];
        string[] place = [server.Served, "--addr", $"127.0.0.1:{server.Port}"];

        // Without its cache of folders, it sees what a test does to the files.
        string[] options = ["--dir-cache-time", "0s", "--config", "", "--log-level", "ERROR"];
        await server.Launch(await FindRclone(), ["serve", "webdav", .. place, .. login, .. options]);
        return server;
    }

    public static async Task<WebDavServer> StartApache(string program)
    {
        var server = new WebDavServer();
        var home = server._home.FullName;
        string[] modules = ["mpm_event", "authn_core", "authn_file", "auth_basic", "authz_core", "authz_user"];
        var loading = modules
            .Concat(["dav", "dav_fs"])
            .Select(name => $"LoadModule {name}_module /usr/lib/apache2/modules/mod_{name}.so");
        var configuration = $"""
            {string.Join("\n", loading)}
            {(Environment.IsPrivilegedProcess ? "User nobody\nGroup nogroup" : "")}
            ServerName 127.0.0.1
            Listen 127.0.0.1:{server.Port}
            PidFile pid
            ErrorLog errors
            DavLockDB locks
            DocumentRoot served
            <Location />
              Dav On
              AuthType Basic
              AuthName Tracker
              AuthUserFile users
              Require valid-user
            </Location>
            """;
        await File.WriteAllTextAsync(Path.Combine(home, "httpd.conf"), configuration);
        await File.WriteAllTextAsync(Path.Combine(home, "users"), $"{User}:{{SHA}}{HashOfPassword()}\n");
        if (Environment.IsPrivilegedProcess)
            await SystemPrograms.Run(["chown", "-R", "nobody", home]);
        await server.Launch(program, ["-d", home, "-f", "httpd.conf", "-DFOREGROUND"]);
        return server;
    }

    public void Dispose()
    {
        _process?.Kill(entireProcessTree: true);
        _process?.WaitForExit();
        _process?.Dispose();
        _home.Delete(recursive: true);
    }

#pragma warning disable CA5350 // The one form of Apache's password file that needs no other program.
    private static string HashOfPassword() => Convert.ToBase64String(SHA1.HashData(Encoding.UTF8.GetBytes(Password)));
#pragma warning restore CA5350

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private async Task Launch(string program, string[] arguments)
    {
        _process = Process.Start(program, arguments);
        if (!await Waiting.Until(IsListening, isListening => isListening))
            throw new InvalidOperationException($"{program} did not start.");
    }

    private async Task<bool> IsListening()
    {
        using var client = new TcpClient();
        try
        {
            await client.ConnectAsync(IPAddress.Loopback, Port);
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
