@echo off
rem Runs the jar of an unpacked zip or of a built clone. JAVA_HOME and RELEVO_JAVA_OPTS work as in bin/relevo.
setlocal
set "jar=%~dp0..\lib\relevo.jar"
if not exist "%jar%" set "jar=%~dp0..\target\relevo.jar"
if not exist "%jar%" (
  echo relevo: there is no jar yet: run mvn package -DskipTests 1>&2
  exit /b 3
)
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:MaxRAMPercentage=75 %RELEVO_JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
