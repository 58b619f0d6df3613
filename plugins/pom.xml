<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bcl</groupId>
    <artifactId>bcl-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>bcl-plugins</artifactId>
  <version>1.0.0</version>
  <description>The built-in bindings, which use the API alone.</description>
  <packaging>pom</packaging>
  <modules>
    <module>pipeline</module>
    <module>files</module>
    <module>recovery</module>
    <module>git</module>
    <module>packages</module>
    <module>snap</module>
    <module>brew</module>
    <module>config</module>
    <module>parsers</module>
    <module>adapters</module>
    <module>declarative</module>
    <module>containers</module>
  </modules>
  <dependencies>
    <dependency>
      <groupId>dev.bcl</groupId>
      <artifactId>bcl-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
