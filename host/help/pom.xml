<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bcl</groupId>
    <artifactId>bcl-host</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>bcl-help</artifactId>
  <version>1.0.0</version>
  <description>HELP, from the signatures.</description>
  <dependencies>
    <dependency>
      <groupId>dev.bcl</groupId>
      <artifactId>bcl-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
