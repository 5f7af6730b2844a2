<#
.SYNOPSIS
Builds, tests and runs Tracker. docs/development.md describes the tasks.
#>
param(
    [ValidateSet(
        'build', 'check', 'test', 'demo', 'run', 'watch', 'screenshots', 'bench', 'package', 'soak', 'canary', 'trace',
        'locales'
    )]
    [string] $Task = 'build',

    # For 'bench' and 'screenshots', the one part to run. For 'canary', the profile. For 'trace', the bug report.
    [string] $Target,

    # For 'check' and 'test': runs only the tests that match this 'dotnet test' filter, and skips the lint.
    [string] $Filter
)

$ErrorActionPreference = 'Stop'
Set-StrictMode -Version Latest
Set-Location $PSScriptRoot

$Sources = 'Shared.Metrics', 'Shared.Browser', 'Extension.Content', 'Extension.Background', 'Extension.Popup'
$Modules = 'artifacts/modules'
$BundlerOptions = '--bundle', '--minify', '--target=chrome126,firefox140', '--outdir=dist', '--log-level=warning'

# Classic scripts, each wrapped so that it leaves no globals.
# These hold no library, so their private members can be renamed.
$PageScripts = @{
    'page-tap' = 'Tracker.Content.Tap.PageTap.Start'
    'content'  = 'Tracker.Content.ContentScript.Start'
    'badges'   = 'Tracker.Content.Badges.BadgeScript.Start'
}

$Workers = @{
    'files'      = 'Tracker.Views.Files.FileWorker.Start'
    'background' = 'Tracker.Background.ServiceWorker.Start'
}

$Popup = @{ 'popup' = 'Tracker.Views.Popup.PopupRoot.Start' }

# ES modules, which share their common code.
$Pages = @{
    'dashboard' = 'Tracker.Views.Dashboard.DashboardRoot.Start'
    'backup'    = 'Tracker.Views.Backup.BackupPage.Start'
    'sidepanel' = 'Tracker.Views.Dashboard.DashboardRoot.StartSidePanel'
}

function Invoke-Tool([string] $Command) {
    & $Command @args
    if ($LASTEXITCODE -ne 0) { throw "'$Command $($args | Select-Object -First 2)' failed." }
}

function Build-Project([string] $Project) {
    $output = dotnet build $Project --nologo --verbosity quiet
    if ($LASTEXITCODE -ne 0) { throw ($output -join "`n") }
}

function Restore-Packages {
    if (-not (Get-Command node -ErrorAction Ignore) -or -not (Get-Command npm -ErrorAction Ignore)) {
        throw 'Tracker needs Node.js 20 or later, with npm: https://nodejs.org'
    }
    $installed = Get-Item node_modules/.package-lock.json -Force -ErrorAction Ignore
    if (-not $installed -or $installed.LastWriteTime -lt (Get-Item package-lock.json).LastWriteTime) {
        Invoke-Tool npm ci --no-audit --no-fund --loglevel=error
    }
}

function Invoke-Bundler([hashtable] $Entries) {
    $inputs = @($Entries.Keys | Sort-Object | ForEach-Object { "$Modules/$_.js" })
    Invoke-Tool npm exec --no '--' esbuild @inputs @args @BundlerOptions --sourcemap
}

# Every TikTok page loads this script, so it is worth a second pass: terser inlines what is called once.
function Compress-Script([string] $Name) {
    $map = "content='dist/$Name.map',url='$Name.map',includeSources"
    $options = '--compress', 'passes=2', '--mangle', '--ecma', '2022', '--format', 'ascii_only', '--source-map', $map
    Invoke-Tool npm exec --no '--' terser "dist/$Name" @options --output "dist/$Name"
}

# One sheet for all pages. Ui comes first, so that any other folder can override it; the rest follow by name.
# A sheet in static/ is copied as it is, and stays out of this one.
function Build-Styles {
    $imports = Get-ChildItem Extension.Popup/*/*.css |
        Where-Object { $_.Directory.Name -ne 'static' } |
        Sort-Object { $_.Directory.Name -ne 'Ui' }, { $_.Directory.Name }, BaseName |
        ForEach-Object { "@import '../../Extension.Popup/$($_.Directory.Name)/$($_.Name)';" }
    Set-Content "$Modules/styles.css" $imports
    Invoke-Tool npm exec --no '--' esbuild "$Modules/styles.css" @BundlerOptions
}

# Fails on a text that a language lacks, or has with other placeholders.
function Build-Locales([string] $Command = 'build') {
    Invoke-Tool dotnet artifacts/bin/Locales/debug/Locales.dll $Command _locales "$Modules/_locales" @Sources
}

function Build-Extension {
    Remove-Item $Modules -Recurse -Force -ErrorAction Ignore
    Build-Locales
    $entries = ($PageScripts + $Workers + $Popup + $Pages).GetEnumerator() | ForEach-Object { "$($_.Key)=$($_.Value)" }
    Invoke-Tool dotnet artifacts/bin/Transpiler/debug/Transpiler.dll $Modules @Sources @entries

    # The folder itself stays, since a running browser may have it loaded.
    New-Item dist -ItemType Directory -Force | Get-ChildItem | Remove-Item -Recurse -Force
    Invoke-Bundler $PageScripts --format=iife '--mangle-props=^_'
    Compress-Script content.js
    $xlsxWriter = './node_modules/write-excel-file/modules/export/writeXlsxFileUniversal.js'
    Invoke-Bundler $Workers --format=iife "--alias:write-excel-file-sync=$xlsxWriter"

    # Bundled alone, the popup leaves out the charts.
    Invoke-Bundler $Popup --format=esm
    Invoke-Bundler $Pages --format=esm --splitting
    Copy-Item Extension.Popup/static/*, "$Modules/_locales" dist -Recurse -Force
    Build-Styles

    # Written last: 'watch' reloads the extension when it appears.
    $version = (Select-Xml -Path Directory.Build.props -XPath '//Version').Node.InnerText
    $manifest = (Get-Content manifest.template.json -Raw).Replace('{{version}}', $version)
    $manifest | Set-Content dist/manifest.json -NoNewline
    Write-Host "Built Tracker $version in dist/"
}

function Invoke-Harness([string] $Command) {
    Invoke-Tool dotnet artifacts/bin/Harness/debug/Harness.dll $Command @args
}

# The build runs the analyzers, the transpiler's among them, so it is the lint and the type check too.
function Invoke-Tests([switch] $InBrowser) {
    Build-Project Tracker.sln
    if (-not $Filter) {
        Invoke-Tool dotnet csharpier check .
        Build-Locales
    }

    $results = 'artifacts/test-results'
    Remove-Item $results -Recurse -Force -ErrorAction Ignore
    $options = @('--nologo', '--logger', 'trx', '--results-directory', $results)
    if ($Filter) { $options += '--filter', $Filter }
    $assemblies = 'Unit.Tests', 'Transpiler.Tests' | ForEach-Object { "artifacts/bin/$_/debug/$_.dll" }
    dotnet test @assemblies @options '--' RunConfiguration.MaxCpuCount=0
    $exitCode = $LASTEXITCODE
    if ($InBrowser) {
        Build-Extension
        Invoke-Harness install-browser
        # Waiting on a browser can last for ever. This ends the run, and names the test.
        $unlessStuck = '--blame-hang-timeout', '15m', '--blame-hang-dump-type', 'none'
        dotnet test artifacts/bin/Browser.Tests/debug/Browser.Tests.dll @options @unlessStuck
        if ($LASTEXITCODE -ne 0) { $exitCode = $LASTEXITCODE }
    }

    $testResults = Select-Xml -Path "$results/*.trx" -XPath '//*[local-name()="UnitTestResult"]'
    $outcomes = @($testResults | ForEach-Object { $_.Node.outcome })
    $passed = @($outcomes -eq 'Passed').Count
    $skipped = @($outcomes -eq 'NotExecuted').Count
    $failed = $outcomes.Count - $passed - $skipped
    if ($skipped -and -not $env:TRACKER_CORPUS) { Write-Host "$skipped skipped. The corpus tests need TRACKER_CORPUS." }
    Write-Host "$passed passed, $failed failed"
    if ($exitCode -ne 0 -or $failed -gt 0 -or $passed -eq 0) { exit 1 }
}

# The store's package has no source maps, so its bug reports name places in the bundles.
function Resolve-Frames([string] $Report) {
    if (-not $Report) { throw 'Name a saved bug report: ./build.sh trace <file>' }
    if (-not (Test-Path -LiteralPath $Report)) {
        throw "There is no file '$Report'. A relative path starts at $PSScriptRoot."
    }
    try {
        $logged = @((Get-Content -LiteralPath $Report -Raw | ConvertFrom-Json).worker.errors)
    }
    catch {
        throw "'$Report' is not a bug report by Tracker."
    }
    if (-not $logged) { Write-Host 'The report holds no errors.' }
    $lookUp = @(
        'const [file, line, column] = process.argv[1].split(`:`);'
        'const map = new (require(`module`).SourceMap)(JSON.parse(fs.readFileSync(`dist/${file}.map`)));'
        'const place = map.findEntry(line - 1, column - 1);'
        '`${place.originalSource}:${place.originalLine + 1}`'
    ) -join ' '
    foreach ($entry in $logged) {
        Write-Host "$($entry.version) $($entry.context) $($entry.kind): $($entry.message)"
        foreach ($frame in $entry.frames) {
            $isMapped = $frame -match '^([\w-]+\.js):\d+:\d+$' -and (Test-Path "dist/$($Matches[1]).map")
            $place = if ($isMapped) { (node -p $lookUp $frame) -replace '^.*/(?=(Shared|Extension)\.)' } else { $frame }
            Write-Host "    $place"
        }
    }
}

function Get-SourceStamp {
    $files = Get-ChildItem ($Sources + '_locales' + 'manifest.template.json') -Recurse -File
    ($files | ForEach-Object { "$($_.FullName) $($_.LastWriteTimeUtc.Ticks)" }) -join "`n"
}

function Watch-Sources {
    $browser = Start-Process dotnet 'artifacts/bin/Harness/debug/Harness.dll', 'watch' -NoNewWindow -PassThru
    try {
        $built = Get-SourceStamp
        while (-not $browser.WaitForExit(500)) {
            $current = Get-SourceStamp
            if ($current -eq $built) { continue }
            $built = $current
            try { Build-Extension } catch { Write-Host $_.Exception.Message }
        }
    }
    finally {
        if (-not $browser.HasExited) { $browser.Kill($true) }
    }
}

try {
    Restore-Packages
    if ($Task -in 'check', 'test') {
        Invoke-Tests -InBrowser:($Task -eq 'test')
        exit 0
    }

    Build-Project tools/Locales
    if ($Task -eq 'locales') {
        Build-Locales renew
        exit 0
    }
    Build-Project tools/Transpiler
    Build-Extension
    if ($Task -eq 'build') { exit 0 }
    if ($Task -eq 'trace') {
        Resolve-Frames $Target
        exit 0
    }
    Build-Project tools/Harness
    if ($Task -eq 'watch') { Watch-Sources }
    elseif ($Target) { Invoke-Harness $Task $Target }
    else { Invoke-Harness $Task }
}
catch {
    [Console]::Error.WriteLine($_.Exception.Message)
    exit 1
}
