<?xml version="1.0" encoding="UTF-8"?>
<archetype-descriptor xmlns="https://maven.apache.org/plugins/maven-archetype-plugin/archetype-descriptor/1.1.0" name="bcl-binding">
  <requiredProperties>
    <requiredProperty key="bclHome"/>
    <requiredProperty key="noun">
      <defaultValue>${artifactId.toUpperCase().replaceAll("[^A-Z0-9]", "")}</defaultValue>
    </requiredProperty>
    <requiredProperty key="version">
      <defaultValue>1.0.0</defaultValue>
    </requiredProperty>
  </requiredProperties>
  <fileSets>
    <fileSet filtered="true" packaged="true" encoding="UTF-8"><directory>src/main/java</directory></fileSet>
    <fileSet filtered="true" packaged="true" encoding="UTF-8"><directory>src/test/java</directory></fileSet>
    <fileSet filtered="true" packaged="true" encoding="UTF-8"><directory>src/test/resources</directory></fileSet>
    <fileSet filtered="true" encoding="UTF-8">
      <directory/>
      <includes>
        <include>bnd.bnd</include>
        <include>README.md</include>
      </includes>
    </fileSet>
  </fileSets>
</archetype-descriptor>
