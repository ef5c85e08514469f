@echo off
rem Opens Freshet's window, or runs a command. FRESHET_OPTS adds options for Java, such as -Xmx512m.
setlocal DisableDelayedExpansion

rem Java reads its command line in the system's code page. So that no letter is lost, this folder goes by its short
rem name and the arguments go in a variable.
set "APP=%~sdp0app"
set "RUNTIME=%~sdp0runtime"
set FRESHET_ARGUMENTS=%*

rem Explorer passes nothing, or the full name of one file, and closes its console as soon as this script ends.
set "CLICKED=1"
if "%~1"=="" goto find
set "CLICKED="
if not exist "%~1" goto find
if /i "%~1"=="%~f1" if "%~2"=="" if not exist "%~1\*" set "CLICKED=1"

:find
if not exist "%APP%\freshet.jar" goto not_extracted
call "%APP%\find-java.cmd"
if not defined JAVA goto failed
set OPTIONS="@%APP%\java.options" %COLLECTOR% %FRESHET_OPTS%
set WINDOW=--module-path "%APP%\javafx" --add-modules javafx.controls --enable-native-access=javafx.graphics
if defined CLICKED goto detached
if not exist "%~1" set "WINDOW="
"%JAVA%" %OPTIONS% %WINDOW% -jar "%APP%\freshet.jar"
exit /b %ERRORLEVEL%

:detached
start "Freshet" "%JAVA:~0,-4%w.exe" %OPTIONS% %WINDOW% -jar "%APP%\freshet.jar"
exit /b 0

:not_extracted
echo freshet: The folder app is missing. Extract the whole zip first, then run this file in the extracted folder. 1>&2
:failed
if defined CLICKED pause
exit /b 1
