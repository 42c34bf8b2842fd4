@echo off
rem Runs lcdc. Put this folder on the PATH.
setlocal
set "LCDC_JAVA=java"
if defined JAVA_HOME set "LCDC_JAVA=%JAVA_HOME%\bin\java"
"%LCDC_JAVA%" -XX:TieredStopAtLevel=1 %LCDC_JAVA_OPTS% -jar "%~dp0..\lib\lcdc.jar" %*
exit /b %ERRORLEVEL%
