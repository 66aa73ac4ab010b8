@echo off
rem Runs Syslens on the Java of JAVA_HOME, or else of the PATH. SYSLENS_JAVA_OPTIONS adds JVM flags, such as -Xmx8g.
setlocal
set "SYSLENS_JAVA=java"
if defined JAVA_HOME set "SYSLENS_JAVA=%JAVA_HOME%\bin\java.exe"
"%SYSLENS_JAVA%" "@%~dp0..\lib\jvm.options" %SYSLENS_JAVA_OPTIONS% -cp "%~dp0..\lib\*" syslens.cli.Main %*
if %ERRORLEVEL% equ 9009 echo syslens: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b %ERRORLEVEL%
