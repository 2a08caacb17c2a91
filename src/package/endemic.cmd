@echo off
rem Starts endemic on Windows. JAVA_HOME and ENDEMIC_JAVA_OPTS work as for the Unix launcher.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "HEAP=-XX:MaxRAMPercentage=80"
if defined ENDEMIC_HEAP set "HEAP=-Xmx%ENDEMIC_HEAP%"
"%JAVA%" %HEAP% -XX:+IgnoreUnrecognizedVMOptions -XX:+DisplayVMOutputToStderr --sun-misc-unsafe-memory-access=allow %ENDEMIC_JAVA_OPTS% -jar "%~dp0..\lib\endemic.jar" %*
exit /b %ERRORLEVEL%
