<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bcl</groupId>
    <artifactId>bcl-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>bcl-host</artifactId>
  <version>1.0.0</version>
  <description>The shell itself, which names no plugin.</description>
  <packaging>pom</packaging>
  <modules>
    <module>launcher</module>
    <module>console</module>
    <module>terminal</module>
    <module>history</module>
    <module>bindings</module>
    <module>help</module>
  </modules>
</project>
