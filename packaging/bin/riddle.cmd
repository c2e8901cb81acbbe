@echo off
rem Runs Riddle from an unpacked archive. Put this folder on PATH.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem Only Java 17 and newer can load the main class, and a dry run stops there.
"%JAVA%" --dry-run -jar "%~dp0..\lib\riddle.jar" >nul 2>&1
if errorlevel 1 (
  echo riddle: error: Java 17 or newer was not found; install it from https://adoptium.net and put it on PATH, or point JAVA_HOME at it 1>&2
  exit /b 2
)

rem Riddle writes UTF-8, so the console must read that for the length of the run.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
chcp 65001 <nul >nul 2>&1
"%JAVA%" -XX:+DisplayVMOutputToStderr -Xlog:disable -Dfile.encoding=UTF-8 %JAVA_OPTS% %RIDDLE_JAVA_OPTS% -jar "%~dp0..\lib\riddle.jar" %*
set "STATUS=%ERRORLEVEL%"
chcp %CODE_PAGE% <nul >nul 2>&1
exit /b %STATUS%
