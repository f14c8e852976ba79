@echo off
rem Starts Yaccoon. In a checkout, it first builds the jar if that is missing.
setlocal

set "root=%~dp0.."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

set "jar=%root%\lib\yaccoon.jar"
if not exist "%root%\generator\pom.xml" goto start
set "jar=%root%\generator\target\yaccoon.jar"
if exist "%jar%" goto start
echo Building Yaccoon... 1>&2
pushd "%root%"
call mvn --quiet --batch-mode -Dmaven.test.skip=true -pl generator -am package <nul 1>&2
popd
if not exist "%jar%" exit /b 1

:start
"%java%" -XX:+UseSerialGC -Dfile.encoding=UTF-8 %JAVA_OPTS% -jar "%jar%" %*
exit /b %ERRORLEVEL%
