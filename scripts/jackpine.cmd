@echo off
rem Starts Jackpine from any folder. In a checkout it first builds the jar if that is missing or stale.
rem JACKPINE_OPTS passes options to Java, such as -Xmx8g.
setlocal DisableDelayedExpansion
set STATUS=1
set "ROOT=%~dp0.."
set "JAR=%ROOT%\jackpine.jar"

rem A bundle has its own Java. That cannot start from a folder whose name is outside the code page, but its unsigned copy can.
set "JAVA=%ROOT%\runtime\bin\java.exe"
if not exist "%JAVA%" goto installed
"%JAVA%" --full-version >nul 2>&1
if %ERRORLEVEL% == 0 goto start
set "JAVA=%ROOT%\runtime\bin\java-utf8.exe"
"%JAVA%" --full-version >nul 2>&1
if %ERRORLEVEL% == 0 goto start
>&2 echo Windows would not start the Java that came with Jackpine.
>&2 echo Extract the zip file again, to a folder with a plain name such as C:\Jackpine. If this computer runs
>&2 echo programs only from certain folders, ask its administrator to put Jackpine's folder among those.
goto end

:installed
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --full-version >nul 2>&1
if %ERRORLEVEL% == 0 goto found
>&2 echo Jackpine needs Java 17 or later on the PATH, or JAVA_HOME. Its bundle for Windows needs none; see README.md.
goto end

:found
if not exist "%ROOT%\pom.xml" goto shorten
set "JAR=%ROOT%\target\jackpine.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $files = @(Get-ChildItem -LiteralPath ($env:ROOT + '\src\main\java'), ($env:ROOT + '\src\main\resources') -Recurse) + (Get-Item -LiteralPath ($env:ROOT + '\pom.xml')); if ($files | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto shorten

:build
>&2 echo Building Jackpine...
call mvn -B -q -Dquick -Dmaven.test.skip -f "%ROOT%\pom.xml" package 1>&2
if errorlevel 1 goto end

:shorten
rem A folder's short name has only letters that Java can read.
for %%J in ("%JAR%") do set "JAR=%%~sJ"

:start
rem The console shows every letter in UTF-8. A Chinese, Japanese or Korean one is left alone, since a change would wipe it.
set PAGE=
for /f "tokens=2 delims=:." %%P in ('chcp 2^>nul') do set /a PAGE=%%P
for %%P in (932 936 949 950 65001) do if "%PAGE%" == "%%P" set PAGE=
if defined PAGE chcp 65001 >nul

rem Java would lose the letters of its arguments that are outside the code page, so it gets them this way too.
set JACKPINE_WORDS=%*
"%JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 -Dsun.misc.unsafe.memory.access=allow %JACKPINE_OPTS% -jar "%JAR%" %*
set STATUS=%ERRORLEVEL%
if defined PAGE chcp %PAGE% >nul

:end
rem A window that a double click opened would close before its message was read.
if defined JACKPINE_OWN_WINDOW if not %STATUS% == 0 pause
exit /b %STATUS%
