@echo off
rem Builds g2kit if a source is newer than the last build, and then runs it.
setlocal DisableDelayedExpansion
set "G2KIT_ROOT=%~dp0"
set "G2KIT_APP=%~dp0g2kit-app\target"
powershell -NoProfile -Command "Set-Location -LiteralPath $env:G2KIT_ROOT; $jar = Get-Item g2kit-app\target\g2kit.jar -ErrorAction Ignore; if (-not $jar) { exit 1 }; $sources = @(Get-Item pom.xml, g2kit-*\pom.xml) + @(Get-Item g2kit-*\src\main, g2kit-app\src\build, examples | Get-ChildItem -Recurse); if ($sources | Where-Object LastWriteTime -gt $jar.LastWriteTime) { exit 1 }" <nul
if not errorlevel 1 goto run
call "%~dp0g2kit-app\src\dist\libexec\find-java.cmd" ask
if errorlevel 1 exit /b 1
echo Building g2kit. The first time, this takes a few minutes. 1>&2
call mvn -B -q -Dmaven.test.skip=true -Dg2kit.run-only -f "%~dp0pom.xml" package <nul 1>&2
if errorlevel 1 (
  echo The build failed. It needs Maven and a JDK, 17 or later. 1>&2
  exit /b 1
)
:run
"%~dp0g2kit-app\src\dist\bin\g2.cmd" %*
