using System.IO.Compression;
using System.Text;
using Tracker.Metrics.Accounts;
using Tracker.Metrics.Export;
using Tracker.Metrics.Json;
using Tracker.Tests.Support;

namespace Tracker.Tests.Transfer;

public abstract class TransferFixture : BrowserFixture
{
    protected static FilePayload Payload(string name, byte[] bytes) =>
        new()
        {
            Name = name,
            MimeType = "application/octet-stream",
            Buffer = bytes,
        };

    protected static FilePayload Csv(string text) => Payload("file.csv", Encoding.UTF8.GetBytes(text));

    protected static byte[] Zip(params (string Name, byte[] Bytes)[] entries)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in entries)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    protected async Task<IPage> Pick(params FilePayload[] files)
    {
        var page = await OpenView("dashboard.html#import");
        await page.SetInputFilesAsync("#importFile", files);
        await page.Locator("#importConfirm, #importError").First.WaitForAsync();
        return page;
    }

    /// <summary>Answers what the page asks, confirms, and returns the result or the error.</summary>
    protected static async Task<string> Confirm(IPage page, string? account = null, string? lastDay = null)
    {
        await page.Locator("#importConfirm, #importError").First.WaitForAsync();
        if (await page.Locator("#importConfirm").IsVisibleAsync())
        {
            if (account is not null)
                await page.FillAsync("#importAccount", account);
            if (lastDay is not null && await page.Locator("#importLastDay").IsVisibleAsync())
                await page.FillAsync("#importLastDay", lastDay);
            await page.ClickAsync("#importConfirm");
        }

        return await page.Locator("#importResult, #importError").First.InnerTextAsync();
    }

    protected async Task Import(FilePayload file, string? account = "kiln.room", string? lastDay = null)
    {
        var page = await Pick(file);
        Assert.That(await Confirm(page, account, lastDay), Does.StartWith("Imported"));
        await page.CloseAsync();
    }

    protected static async Task<byte[]> Download(IPage page, string button) =>
        await File.ReadAllBytesAsync(
            await (await page.RunAndWaitForDownloadAsync(() => page.ClickAsync(button))).PathAsync()
        );

    protected static async Task<byte[]> Export(IPage page, string table, string format)
    {
        await page.SelectOptionAsync("#exportTable", table);
        await page.SelectOptionAsync("#exportFormat", format);
        return await Download(page, "#exportButton");
    }

    /// <summary>All that the exports hold, which is all that an import can add but breakdowns.</summary>
    protected async Task<string> Exportable()
    {
        string[] posts = [.. (await Videos()).Select(post => post.Id).Order()];
        string[] accounts =
        [
            .. (await Browser.Ask(new GetAccounts(null, null))).Accounts.Select(account => account.Key).Order(),
        ];
        var text = new StringBuilder();
        foreach (var table in ExportTables.Importable)
        {
            text.AppendJoin(
                    '\n',
                    (
                        await Browser.Ask(
                            new GetExportRows(table.Name, table.Subject == ExportSubject.Post ? posts : accounts)
                        )
                    ).Rows.Select(row => string.Join('|', row))
                )
                .Append("\n\n");
        }

        foreach (var account in accounts)
            text.Append(JsonValue.Write((await Browser.Ask(new GetInsights(account, null))).Insights));
        return text.ToString();
    }

    protected async Task<string> Daily(string metric = "views") =>
        string.Join(
            " ",
            (await Browser.Ask(new GetDaily("kiln.room", metric))).Days.Select(day => $"{day.Day}={day.Value}")
        );
}
