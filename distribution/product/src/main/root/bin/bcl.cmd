@echo off
rem Starts BCL on Windows.
setlocal
set "bcl_java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "bcl_java=%JAVA_HOME%\bin\java.exe"
if "%bcl_java%"=="java" where /q java || (
  echo error: BCL needs Java 17 or later, and there is no java on PATH or in JAVA_HOME. 1>&2
  exit /b 127
)
"%bcl_java%" -XX:+UseSerialGC -Xms48m -Xmn24m -XX:-UsePerfData -Dfile.encoding=UTF-8 "-Dbcl.home=%~dp0.." %BCL_JAVA_OPTIONS% ^
  -cp "%~dp0..\lib\bcl-launcher.jar;%~dp0..\lib\org.apache.felix.framework.jar;%~dp0..\lib\sqlite-jdbc.jar" dev.bcl.launcher.Main %*
exit /b %errorlevel%
