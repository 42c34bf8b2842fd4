@echo off
rem Runs lcdc. Put this folder on the PATH.
setlocal DisableDelayedExpansion

rem No blocks in brackets: a folder such as "Program Files (x86)" would end them.
if defined JAVA_HOME goto from_home
set "LCDC_JAVA="
for %%j in (java.exe) do set "LCDC_JAVA=%%~$PATH:j"
if defined LCDC_JAVA goto run
>&2 echo lcdc: error: no Java found; install Java 17 or later, or set JAVA_HOME
exit /b 1

:from_home
set "JAVA_HOME=%JAVA_HOME:"=%"
set "LCDC_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%LCDC_JAVA%" goto run
>&2 echo lcdc: error: JAVA_HOME is "%JAVA_HOME%", which has no bin\java.exe; correct or unset it
exit /b 1

:run
rem The older console prints colour codes as they are. Windows Terminal names itself.
if not defined WT_SESSION if not defined TERM set "TERM=dumb"
rem Java's arguments lose what the system's code page lacks, and its environment does not.
set LCDC_COMMAND_LINE=%*
"%LCDC_JAVA%" -XX:TieredStopAtLevel=1 %LCDC_JAVA_OPTS% -jar "%~dp0..\lib\lcdc.jar" %*
exit /b %ERRORLEVEL%
