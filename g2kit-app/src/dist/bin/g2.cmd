@echo off
rem Runs g2kit. G2KIT_JAVA_OPTS gives options to Java.
setlocal
if not defined G2KIT_APP set "G2KIT_APP=%~dp0..\app"
set "G2KIT_JAVA=java"
if defined JAVA_HOME set "G2KIT_JAVA=%JAVA_HOME%\bin\java"
"%G2KIT_JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 %G2KIT_JAVA_OPTS% -jar "%G2KIT_APP%\g2kit.jar" %*
exit /b %errorlevel%
