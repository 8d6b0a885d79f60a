@echo off
rem Runs Totient, building it first if its sources have changed. JAVA_OPTS is passed to Java.
setlocal
set "TOTIENT_ROOT=%~dp0"
set "JAR=%~dp0modules\cli\target\totient.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

"%JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 (
  echo totient: No recent Java was found; install JDK 17 or later, or point JAVA_HOME at one. 1>&2
  exit /b 2
)

rem The mutex keeps two launchers from building at once. The stamp dates from before the build.
powershell -NoProfile -NonInteractive -Command ^
  "Set-Location -LiteralPath $env:TOTIENT_ROOT;" ^
  "$mutex = New-Object Threading.Mutex($false, 'TotientBuild');" ^
  "try { [void]$mutex.WaitOne() } catch [Threading.AbandonedMutexException] { };" ^
  "$stamp = 'modules\cli\target\launcher.stamp'; $start = Get-Date;" ^
  "$sources = @(Get-Item pom.xml, modules\*\pom.xml) + @(Get-Item modules\*\src\main | Get-ChildItem -Recurse);" ^
  "if (Test-Path $stamp) { $built = (Get-Item $stamp).LastWriteTime;" ^
  "  if (-not ($sources | Where-Object { $_.LastWriteTime -gt $built })) { exit 0 } };" ^
  "if (-not (Get-Command mvn -ErrorAction SilentlyContinue)) {" ^
  "  'totient: Maven was not found; install Maven 3.8 or later.'; exit 2 };" ^
  "'Building Totient. The first time, this downloads its libraries.';" ^
  "mvn -B -q -ntp '-Dmaven.test.skip' -pl modules/cli -am package;" ^
  "if ($LASTEXITCODE -ne 0) { 'totient: The build failed; its output is above.'; exit 2 };" ^
  "(New-Item -Force -ItemType File $stamp).LastWriteTime = $start" <nul 1>&2
if errorlevel 1 exit /b 2

rem Only long work gains by the vector kernel, whose module Java announces on standard error.
set "VECTOR="
for %%w in ("crosscheck" "leak") do if "%~1"==%%w set "VECTOR=--add-modules=jdk.incubator.vector"
if "%~1"=="dh" if "%~2"=="params" set "VECTOR=--add-modules=jdk.incubator.vector"

"%JAVA%" %VECTOR% %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
