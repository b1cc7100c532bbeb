@echo off
rem Runs g2kit. G2KIT_JAVA_OPTS gives options to Java.
setlocal DisableDelayedExpansion
if not defined G2KIT_APP set "G2KIT_APP=%~dp0..\app"
call "%~dp0..\libexec\find-java.cmd"
if errorlevel 1 exit /b 1
rem The optimizing compiler makes sound several times as fast, and would only slow the start of other commands.
rem Live sound cannot wait for the optimizing compiler, so it gets both.
set "G2KIT_COMPILER=-XX:+TieredCompilation"
for %%c in (show info check convert diff find library status get put banks load store cli) do if "%~1"=="%%c" set "G2KIT_COMPILER=-XX:TieredStopAtLevel=1"
if "%~1"=="render" set "G2KIT_COMPILER=-XX:-TieredCompilation"
if "%~2"=="render" set "G2KIT_COMPILER=-XX:-TieredCompilation"
if "%~3"=="render" set "G2KIT_COMPILER=-XX:-TieredCompilation"
"%G2KIT_JAVA%" -XX:+UseSerialGC -XX:NewSize=16m %G2KIT_COMPILER% %G2KIT_JAVA_OPTS% -jar "%G2KIT_APP%\g2kit.jar" %*
set "G2KIT_STATUS=%errorlevel%"
rem A Java that does not show its version is asked only after a failure, so that a good run starts one JVM.
if "%G2KIT_STATUS%"=="1" if not defined G2KIT_JAVA_VERSION call "%~dp0..\libexec\find-java.cmd" ask
exit /b %G2KIT_STATUS%
