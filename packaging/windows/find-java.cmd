@echo off
rem Sets JAVA to the first suitable java.exe of a bundled RUNTIME, JAVA_HOME and the PATH, and COLLECTOR to an option
rem for it. If there is none it says so, and JAVA is not defined.

rem The serial collector starts soonest, but Java refuses to start if the user has chosen another as well.
set CHOSEN=options %FRESHET_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%
set "CHOSEN=%CHOSEN:"=%"
set "COLLECTOR="
if "%CHOSEN:GC=%"=="%CHOSEN%" set "COLLECTOR=-XX:+UseSerialGC"

set "UNSUITABLE="
set "JAVA=%RUNTIME%\bin\java.exe"
if not defined RUNTIME goto java_home
call :try
if defined JAVA exit /b 0
if defined UNSUITABLE echo freshet: The bundled Java cannot start. Move Freshet to a folder whose path has no accents. 1>&2
set "UNSUITABLE="

:java_home
if not defined JAVA_HOME goto on_path
set "JAVA_HOME=%JAVA_HOME:"=%"
set "JAVA=%JAVA_HOME%\bin\java.exe"
call :try
if defined JAVA exit /b 0

:on_path
set "JAVA_HOME="
set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
call :try
if defined JAVA exit /b 0

if not defined UNSUITABLE echo freshet: Java was not found, in JAVA_HOME or on the PATH. 1>&2
if not defined UNSUITABLE goto advise
echo freshet: "%UNSUITABLE%" is too old, or is not a working 64-bit Java. It says: 1>&2
"%UNSUITABLE%" -version <nul
:advise
echo Freshet needs a 64-bit Java, version 17 or later. Install one, such as Eclipse Temurin, or set JAVA_HOME to one. 1>&2
exit /b 1

rem Only a 64-bit Java knows the first option, and only version 17 or later the second.
:try
if not defined JAVA exit /b 1
if not exist "%JAVA%" goto passed_over
"%JAVA%" -XX:+UseCompressedOops --enable-native-access=ALL-UNNAMED -version <nul >nul 2>&1
if "%ERRORLEVEL%"=="0" exit /b 0
set "UNSUITABLE=%JAVA%"
:passed_over
set "JAVA="
exit /b 1
