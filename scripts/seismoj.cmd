@echo off
rem Runs SeismoJ from any folder, and builds it first if the sources are newer than the last build.
rem JAVA_HOME chooses the Java; SEISMOJ_JAVA_OPTIONS adds to its options, as in -Xmx4g.
setlocal
for %%I in ("%~dp0..") do set "SEISMOJ_ROOT=%%~fI"
set "TARGET=%SEISMOJ_ROOT%\target"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 goto no_java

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
call mvn -B -q -f "%SEISMOJ_ROOT%\pom.xml" -Dmaven.test.skip=true package >"%TARGET%\build.log" 2>&1
if errorlevel 1 goto build_failed
echo built>"%TARGET%\launcher.stamp"

:run
"%JAVA%" -XX:+UseParallelGC -Xmn48m -XX:MaxRAMPercentage=60 -XX:FreqInlineSize=80 -XX:InlineSmallCode=800 --add-opens java.base/java.lang=ALL-UNNAMED %SEISMOJ_JAVA_OPTIONS% -cp "%TARGET%\*;%TARGET%\lib\*" org.seismoj.cli.Main %*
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
