<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bcl</groupId>
    <artifactId>bcl-plugins</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>bcl-adapters</artifactId>
  <version>1.0.0</version>
  <description>JSON flags, adapter programs, command manifests and native completion.</description>
  <dependencies>
    <dependency>
      <groupId>com.google.re2j</groupId>
      <artifactId>re2j</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
