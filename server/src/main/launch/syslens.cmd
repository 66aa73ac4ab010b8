@echo off
rem Runs Syslens on the Java of JAVA_HOME, or else of the PATH. SYSLENS_JAVA_OPTIONS adds JVM flags, such as -Xmx8g.
rem SYSLENS_CACHE names the folder for the class archive that speeds up the start, or is "off".
setlocal
set "SYSLENS_JAVA=java"
if defined JAVA_HOME set "SYSLENS_JAVA=%JAVA_HOME%\bin\java.exe"

if not defined SYSLENS_CACHE set "SYSLENS_CACHE=%LOCALAPPDATA%\syslens"
for %%F in ("%~dp0..") do set "SYSLENS_ARCHIVE=%SYSLENS_CACHE%\%%~nxF.jsa"
set SYSLENS_SHARING="-Dsyslens.archive=%SYSLENS_ARCHIVE%"
if exist "%SYSLENS_ARCHIVE%" set SYSLENS_SHARING="-Dsyslens.archive=%SYSLENS_ARCHIVE%" "-XX:SharedArchiveFile=%SYSLENS_ARCHIVE%"
if "%SYSLENS_CACHE%"=="off" set "SYSLENS_SHARING="

"%SYSLENS_JAVA%" "@%~dp0..\lib\jvm.options" %SYSLENS_SHARING% %SYSLENS_JAVA_OPTIONS% -cp "%~dp0..\lib\*" syslens.cli.Main %*
if %ERRORLEVEL% equ 9009 echo syslens: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b %ERRORLEVEL%
