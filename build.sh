#!/bin/sh
# Restores the pinned PowerShell and hands over to build.ps1, which has the tasks.
set -e
cd "$(dirname "$0")"
dotnet --version >/dev/null 2>&1 || { echo "Tracker needs the .NET 10 SDK: https://dotnet.microsoft.com/download" >&2; exit 1; }
output=$(dotnet tool restore 2>&1) || { echo "$output" >&2; exit 1; }
exec dotnet tool run pwsh -- -NoLogo -NoProfile -File build.ps1 "$@"
