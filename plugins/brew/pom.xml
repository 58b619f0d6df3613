<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bcl</groupId>
    <artifactId>bcl-plugins</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>bcl-brew</artifactId>
  <version>1.0.0</version>
  <description>Adds Homebrew to PACKAGE.</description>
  <dependencies>
    <dependency>
      <groupId>dev.bcl</groupId>
      <artifactId>bcl-packages</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
