@echo off
rem Runs Freshet from this checkout, building it first if the build is missing or stale.
rem JAVA_HOME chooses the JDK; FRESHET_OPTS adds options for it, such as -Xmx512m.
setlocal DisableDelayedExpansion
set "ROOT=%~dp0"
set "BUILD=%ROOT%target\launcher"
set "FRESHET_ARGUMENTS="
set "RUNTIME="
call "%ROOT%packaging\windows\find-java.cmd"
if not defined JAVA exit /b 1
set OPTIONS="@%ROOT%config\java.options" %COLLECTOR%

call :fresh <nul
if not errorlevel 1 goto run
set "MAVEN="
for %%M in (mvn.cmd mvn.exe) do if not "%%~$PATH:M"=="" set "MAVEN=1"
if not defined MAVEN goto no_maven
if not exist "%ROOT%target" mkdir "%ROOT%target"
if not exist "%ROOT%target" exit /b 1
echo Building Freshet. The first build downloads its libraries and may take a few minutes. 1>&2

rem One launcher builds while any others wait: only one can hold the lock file open.
:lock
set "LOCKED="
call :if_free 2>nul
if defined LOCKED goto built
powershell -NoProfile -Command "Start-Sleep 1" <nul
goto lock

:built
if exist "%BUILD%\built" goto run
type "%BUILD%\log" 1>&2
echo freshet: The build failed; Maven's messages are above. It needs a JDK, version 17 or later, and at first the network. 1>&2
exit /b 1

:run
rem Java reads its command line in the system's code page. In a variable the arguments lose no letter.
set FRESHET_ARGUMENTS=%*
if "%~1"=="" goto window
if exist "%~1" goto window
if exist "%BUILD%\command.jsa" set OPTIONS=%OPTIONS% "-XX:SharedArchiveFile=%BUILD%\command.jsa"
"%JAVA%" %OPTIONS% %FRESHET_OPTS% -jar "%BUILD%\freshet.jar"
exit /b %ERRORLEVEL%

:window
"%JAVA%" %OPTIONS% %FRESHET_OPTS% --module-path "%BUILD%\javafx" --add-modules javafx.controls ^
  --enable-native-access=javafx.graphics -jar "%BUILD%\freshet.jar"
exit /b %ERRORLEVEL%

:fresh
if not exist "%BUILD%\built" exit /b 1
"%JAVA%" -cp "%BUILD%\tools" org.freshet.installer.BuildCheck "%BUILD%\built" ^
  "%ROOT%pom.xml" "%ROOT%src\main" "%ROOT%sample-data" "%ROOT%icons" "%ROOT%docs" "%ROOT%README.md" >nul 2>&1
exit /b %ERRORLEVEL%

:if_free
call :rebuild <nul >"%ROOT%target\launcher.lock"
exit /b

:rebuild
set "LOCKED=1"
call :fresh
if not errorlevel 1 exit /b 0
if exist "%BUILD%" rmdir /s /q "%BUILD%"
mkdir "%BUILD%"
type nul >"%BUILD%\started"
call mvn -B -q -Dlauncher -f "%ROOT%pom.xml" package >"%BUILD%\log" 2>&1
if errorlevel 1 exit /b 1
rem A trial run lists the classes that commands need. Stored, they load sooner; the script freshet explains the filter.
"%JAVA%" %OPTIONS% "-XX:DumpLoadedClassList=%BUILD%\trial.classes" -jar "%BUILD%\freshet.jar" ^
  fit "%ROOT%sample-data\nottawasaga-baxter.csv" --plot "%BUILD%\trial.png" >>"%BUILD%\log" 2>&1
findstr /v /r "^@lambda-proxy.*picocli/ ^@lambda-proxy.*math3/" "%BUILD%\trial.classes" >"%BUILD%\command.classes"
"%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%BUILD%\command.classes" "-XX:SharedArchiveFile=%BUILD%\command.jsa" ^
  -cp "%BUILD%\freshet.jar" >>"%BUILD%\log" 2>&1
move /y "%BUILD%\started" "%BUILD%\built" >nul
exit /b 0

:no_maven
echo freshet: Maven was not found. Install it, the mvn command, to build Freshet. 1>&2
exit /b 1
