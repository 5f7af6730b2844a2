using Tracker.Harness.Bench;
using Tracker.Harness.Browsing;
using Tracker.Harness.Checking;
using Tracker.Harness.Demo;
using Tracker.Harness.Firefox;
using Tracker.Harness.Packaging;
using Tracker.Harness.Syncing;

try
{
    await (
        args switch
        {
            ["install-browser"] => InstallPrograms(),
            ["run"] => Chromium.OpenRealStudio(),
            ["demo"] => DemoTour.Run(reloadsOnBuild: false),
            ["watch"] => DemoTour.Run(reloadsOnBuild: true),
            ["screenshots", .. var stage] => Screenshots.TakeAll(stage.FirstOrDefault()),
            ["bench", .. var part] => Benchmarks.Run(part.FirstOrDefault()),
            ["package"] => StorePackage.Report(),
            ["soak"] => Soak.Report(stops: 200, kills: 20),
            ["canary", .. var url] => Canary.Run(url.FirstOrDefault()),
            _ => throw new InvalidOperationException(
                "usage: Harness install-browser | run | demo | watch | screenshots [stage]"
                    + " | bench [part] | package | soak | canary [url]"
            ),
        }
    );
    return 0;
}
catch (InvalidOperationException failure)
{
    await Console.Error.WriteLineAsync(failure.Message);
    return 1;
}

static async Task InstallPrograms()
{
    await Chromium.FindOrInstall();
    await Chromium.InstallLanguages();
    await FirefoxProcess.FindOrInstall();
    await WebDavServer.FindRclone();
    await WebDavServer.FindApache();
}
