@echo off
rem Runs SeismoJ from any folder. In the project, it builds first if the sources are newer than the
rem last build; in the zip, it only reads its own folder.
rem JAVA_HOME chooses the Java; SEISMOJ_JAVA_OPTIONS adds to its options, as in -Xmx4g.
setlocal
for %%I in ("%~dp0..") do set "SEISMOJ_ROOT=%%~fI"
set "TARGET=%SEISMOJ_ROOT%"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 goto no_java

if not exist "%SEISMOJ_ROOT%\pom.xml" goto run
set "TARGET=%SEISMOJ_ROOT%\target"
if not exist "%TARGET%\launcher.stamp" goto build
if not exist "%TARGET%\SeismoJ_-*.jar" goto build
powershell -NoProfile -Command "$r = $env:SEISMOJ_ROOT; $built = (Get-Item -LiteralPath ($r + '\target\launcher.stamp')).LastWriteTime; $sources = @(Get-Item -LiteralPath ($r + '\pom.xml')) + @(Get-ChildItem -Recurse -LiteralPath ($r + '\src\main')); if ($sources.Where({$_.LastWriteTime -gt $built}).Count) { exit 1 }"
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1
if errorlevel 1 goto no_maven
echo Building SeismoJ... 1>&2
if not exist "%TARGET%" mkdir "%TARGET%"
del /q "%TARGET%\launcher.stamp" "%TARGET%\SeismoJ_-*.jar" 2>nul
rmdir /s /q "%TARGET%\lib" "%TARGET%\classes" 2>nul
call mvn -B -q -f "%SEISMOJ_ROOT%\pom.xml" -Dmaven.test.skip=true -Dassembly.skipAssembly=true package >"%TARGET%\build.log" 2>&1
if errorlevel 1 goto build_failed
echo built>"%TARGET%\launcher.stamp"

:run
"%JAVA%" "@%~dp0jvm.options" %SEISMOJ_JAVA_OPTIONS% -cp "%TARGET%\*;%TARGET%\lib\*" org.seismoj.cli.Main %*
exit /b %errorlevel%

:no_java
echo seismoj: needs Java 17 or newer, which was not found 1>&2
exit /b 1

:no_maven
echo seismoj: building needs Maven, which is not on the PATH 1>&2
exit /b 1

:build_failed
echo seismoj: the build failed; see "%TARGET%\build.log" 1>&2
exit /b 1
