<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bcl</groupId>
    <artifactId>bcl-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>bcl-distribution</artifactId>
  <version>1.0.0</version>
  <description>The packaged product, its test kit and the whole-product tests.</description>
  <packaging>pom</packaging>
  <properties>
    <archetype.version>3.4.1</archetype.version>
  </properties>
  <modules>
    <module>testkit</module>
    <module>sdk</module>
    <module>archetype</module>
    <module>product</module>
    <module>exam</module>
    <module>tests</module>
  </modules>
</project>
