@echo off
rem Opens the workbench on your folder of studies, or on a folder or a scenario file that you drop on this one.
setlocal DisableDelayedExpansion
title Jackpine
if exist "%~dp0bin\jackpine.cmd" goto start
echo Jackpine cannot start from inside its zip file, or apart from the files that came with it.
echo Right-click the zip file, choose "Extract All", and double-click "Open-Jackpine" in the new folder.
pause
exit /b 1

:start
rem This hands over without "call", which would change any caret or percent sign in a path.
set JACKPINE_OWN_WINDOW=1
"%~dp0bin\jackpine.cmd" open --studies %*
