<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bcl</groupId>
    <artifactId>bcl-plugins</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>bcl-files</artifactId>
  <version>1.0.0</version>
  <description>Files and folders.</description>
</project>
