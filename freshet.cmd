@echo off
rem Runs Freshet from this checkout, building it first if the build is missing or stale.
rem JAVA_HOME chooses the JDK; FRESHET_OPTS adds options for it, such as -Xmx512m.
setlocal
set "ROOT=%~dp0"
set "BUILD=%ROOT%target\launcher"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto no_java) else (where /q java || goto no_java)
set OPTIONS=-XX:+UseSerialGC "@%ROOT%config\java.options"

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
if exist "%BUILD%\command.jsa" set OPTIONS=%OPTIONS% "-XX:SharedArchiveFile=%BUILD%\command.jsa"
"%JAVA%" %OPTIONS% %FRESHET_OPTS% -jar "%BUILD%\freshet.jar" %*
exit /b %ERRORLEVEL%

:window
"%JAVA%" %OPTIONS% %FRESHET_OPTS% --module-path "%BUILD%\javafx" --add-modules javafx.controls ^
  --enable-native-access=javafx.graphics -jar "%BUILD%\freshet.jar" %*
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
rem A trial run lists the classes that commands need. Stored, they load sooner; the script freshet explains the filter.
"%JAVA%" %OPTIONS% "-XX:DumpLoadedClassList=%BUILD%\trial.classes" -jar "%BUILD%\freshet.jar" ^
  fit "%ROOT%sample-data\nottawasaga-baxter.csv" --plot "%BUILD%\trial.png" >>"%BUILD%\log" 2>&1
findstr /v /r "^@lambda-proxy.*picocli/ ^@lambda-proxy.*math3/" "%BUILD%\trial.classes" >"%BUILD%\command.classes"
"%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%BUILD%\command.classes" "-XX:SharedArchiveFile=%BUILD%\command.jsa" ^
  -cp "%BUILD%\freshet.jar" >>"%BUILD%\log" 2>&1
move /y "%BUILD%\started" "%BUILD%\built" >nul
exit /b 0

:no_java
echo freshet: Java was not found. Install a JDK, version 17 or later, or set JAVA_HOME to one. 1>&2
exit /b 1

:no_maven
echo freshet: Maven was not found. Install it, the mvn command, to build Freshet. 1>&2
exit /b 1
