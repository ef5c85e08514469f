@echo off
rem Runs Freshet from this checkout, building it first if the build is missing or stale.
rem JAVA_HOME chooses the JDK; FRESHET_OPTS adds options for it, such as -Xmx512m.
setlocal
set "ROOT=%~dp0"
set "BUILD=%ROOT%target\launcher"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto no_java) else (where /q java || goto no_java)
set "OPTIONS=-XX:+UseSerialGC -XX:-UsePerfData -Xshare:auto -Xlog:disable -Dfile.encoding=UTF-8"

call :fresh <nul && goto run
where /q mvn || goto no_maven
if not exist "%ROOT%target" mkdir "%ROOT%target" || exit /b 1

rem One launcher builds while any others wait: only one can hold the lock file open.
:lock
set "LOCKED="
8>&2 2>nul (9>"%ROOT%target\launcher.lock" (set "LOCKED=1" & call :rebuild <nul 1>&8 2>&8))
if not defined LOCKED (
  powershell -NoProfile -Command "Start-Sleep 1" <nul
  goto lock
)
if not exist "%BUILD%\built" exit /b 1

:run
if "%~1"=="" goto window
if exist "%~1" goto window
"%JAVA%" %OPTIONS% %FRESHET_OPTS% "-XX:SharedArchiveFile=%BUILD%\command.jsa" -jar "%BUILD%\freshet.jar" %*
exit /b %ERRORLEVEL%

rem The window's classes can be seen only on a display, so its first run leaves the archive as it ends.
:window
set "ARCHIVE=-XX:ArchiveClassesAtExit"
if exist "%BUILD%\window.jsa" set "ARCHIVE=-XX:SharedArchiveFile"
"%JAVA%" %OPTIONS% %FRESHET_OPTS% "%ARCHIVE%=%BUILD%\window.jsa" --module-path "%BUILD%\javafx" ^
  --add-modules javafx.controls --enable-native-access=javafx.graphics -Dsun.misc.unsafe.memory.access=allow ^
  -jar "%BUILD%\freshet.jar" %*
exit /b %ERRORLEVEL%

rem Folders count as sources, so that a deleted file is noticed.
:fresh
if not exist "%BUILD%\built" exit /b 1
powershell -NoProfile -Command ^
  "$built = (Get-Item -LiteralPath ($env:BUILD + '\built')).LastWriteTimeUtc;" ^
  "$tops = 'pom.xml', 'src\main', 'sample-data', 'icons' | ForEach-Object { $env:ROOT + $_ };" ^
  "$all = @(Get-Item -LiteralPath $tops) + @(Get-ChildItem -LiteralPath $tops[1..3] -Recurse);" ^
  "exit @($all | Where-Object { $_.LastWriteTimeUtc -gt $built }).Count"
exit /b %ERRORLEVEL%

:rebuild
call :fresh && exit /b 0
echo Building Freshet. The first build downloads its libraries and may take a few minutes.
if exist "%BUILD%" rmdir /s /q "%BUILD%"
mkdir "%BUILD%"
type nul >"%BUILD%\started"
call mvn -B -q -Dlauncher -f "%ROOT%pom.xml" package >"%BUILD%\log" 2>&1
if errorlevel 1 (
  type "%BUILD%\log"
  echo freshet: The build failed; Maven's messages are above. It needs a JDK, version 17 or later, and at first the network.
  exit /b 1
)
rem A trial run leaves an archive of the classes that commands need, from which they start sooner.
"%JAVA%" %OPTIONS% "-XX:ArchiveClassesAtExit=%BUILD%\command.jsa" -jar "%BUILD%\freshet.jar" ^
  fit "%ROOT%sample-data\nottawasaga-baxter.csv" --plot "%BUILD%\trial.png" >>"%BUILD%\log" 2>&1
move /y "%BUILD%\started" "%BUILD%\built" >nul
exit /b 0

:no_java
echo freshet: Java was not found. Install a JDK, version 17 or later, or set JAVA_HOME to one. 1>&2
exit /b 1

:no_maven
echo freshet: Maven was not found. Install it, the mvn command, to build Freshet. 1>&2
exit /b 1
