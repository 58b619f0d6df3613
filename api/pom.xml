<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bcl</groupId>
    <artifactId>bcl-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>bcl-api</artifactId>
  <version>1.0.0</version>
  <description>What a binding compiles against.</description>
</project>
