@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "VECTORS=--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"
if "%ROLANDIC_VECTORS%"=="off" set "VECTORS="
set "THRIFT=-XX:InlineSmallCode=500 -XX:Tier4BackEdgeThreshold=400000"
set "TUNING=-XX:MaxRAMPercentage=60"
for %%c in (serve demo) do if "%~1"=="%%c" set "TUNING=-XX:+UseSerialGC -Xms96m -Xmn24m %VECTORS% %THRIFT%"
for %%c in (train evaluate benchmark replay report export) do if "%~1"=="%%c" set "TUNING=-XX:+UseParallelGC -Xmn128m -XX:MaxRAMPercentage=60 %VECTORS% %THRIFT%"
set "CLASSES=%~dp0lib\rolandic.jar"
if defined ROLANDIC_CLASSPATH set "CLASSES=%CLASSES%;%ROLANDIC_CLASSPATH%"
"%JAVA%" %TUNING% --enable-native-access=ALL-UNNAMED %ROLANDIC_JAVA_OPTIONS% "-Drolandic.home=%~dp0." -cp "%CLASSES%" org.rolandic.cli.Main %*
exit /b %ERRORLEVEL%
