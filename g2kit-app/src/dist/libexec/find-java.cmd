@echo off
rem For the launchers to call: sets G2KIT_JAVA, or fails with a sentence. The version comes from the release file.
rem Where there is none, G2KIT_JAVA_VERSION stays unset, unless the argument "ask" allows a JVM to be started for it.
rem Paths are shown in quotes and kept out of blocks, because they may hold ampersands and brackets.
set "G2KIT_JAVA="
set "G2KIT_JAVA_VERSION="
if not defined JAVA_HOME goto on_path

set "G2KIT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
set "G2KIT_MARKED=%JAVA_HOME:"=?%\bin\java.exe"
if not "%G2KIT_JAVA%"=="%G2KIT_MARKED%" goto quoted
if not exist "%G2KIT_JAVA%" goto stale
goto version

:on_path
for %%j in (java.exe) do set "G2KIT_JAVA=%%~$PATH:j"
if not defined G2KIT_JAVA goto missing

:version
set "G2KIT_RELEASE=%G2KIT_JAVA:~0,-8%..\release"
if not exist "%G2KIT_RELEASE%" goto ask
for /f "usebackq tokens=1,2 delims==" %%a in ("%G2KIT_RELEASE%") do if "%%a"=="JAVA_VERSION" set "G2KIT_JAVA_VERSION=%%~b"
goto compare

:ask
if not "%~1"=="ask" exit /b 0
set "G2KIT_ANSWER=%TEMP%\g2kit-java-%RANDOM%%RANDOM%.txt"
"%G2KIT_JAVA%" -XshowSettings:properties -version <nul 2>"%G2KIT_ANSWER%"
for /f "usebackq tokens=1,3" %%a in ("%G2KIT_ANSWER%") do if "%%a"=="java.version" set "G2KIT_JAVA_VERSION=%%b"
del "%G2KIT_ANSWER%"

:compare
if not defined G2KIT_JAVA_VERSION exit /b 0
if "%G2KIT_JAVA_VERSION:~0,2%"=="1." set "G2KIT_JAVA_VERSION=%G2KIT_JAVA_VERSION:~2%"
for /f "delims=.-+_" %%a in ("%G2KIT_JAVA_VERSION%") do set "G2KIT_JAVA_VERSION=%%a"
if %G2KIT_JAVA_VERSION% GEQ 17 exit /b 0
echo g2kit needs Java 17 or later, but "%G2KIT_JAVA%" is Java %G2KIT_JAVA_VERSION%. Install a newer one, and set JAVA_HOME to its folder. 1>&2
exit /b 1

:quoted
echo JAVA_HOME has quotation marks in its value. Set it without them. 1>&2
exit /b 1

:stale
echo JAVA_HOME is "%JAVA_HOME%", which has no bin\java.exe. Set it to the folder of Java 17 or later, or unset it. 1>&2
exit /b 1

:missing
echo g2kit needs Java 17 or later, but there is no Java. Install it, or set JAVA_HOME. 1>&2
exit /b 1
