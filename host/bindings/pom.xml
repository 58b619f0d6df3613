<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bcl</groupId>
    <artifactId>bcl-host</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>bcl-bindings</artifactId>
  <version>1.0.0</version>
  <description>Installs, updates, removes and publishes bindings.</description>
  <dependencies>
    <dependency>
      <groupId>dev.bcl</groupId>
      <artifactId>bcl-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.bcl</groupId>
      <artifactId>bcl-launcher</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
