@echo off
rem Starts Jackpine from any folder. In a checkout it first builds the jar if that is missing or stale.
rem JACKPINE_OPTS passes options to Java, such as -Xmx8g.
setlocal
set "ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JAR=%ROOT%\jackpine.jar"
if not exist "%ROOT%\pom.xml" goto start

set "JAR=%ROOT%\target\jackpine.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $files = @(Get-ChildItem -LiteralPath ($env:ROOT + '\src\main\java'), ($env:ROOT + '\src\main\resources') -Recurse) + (Get-Item -LiteralPath ($env:ROOT + '\pom.xml')); if ($files | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto start

:build
echo Building Jackpine... 1>&2
call mvn -B -q -Dquick -Dmaven.test.skip -f "%ROOT%\pom.xml" package 1>&2
if errorlevel 1 exit /b 1

:start
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 %JACKPINE_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
