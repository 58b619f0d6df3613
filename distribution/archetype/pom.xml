<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.bcl</groupId>
    <artifactId>bcl-distribution</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>bcl-archetype</artifactId>
  <version>1.0.0</version>
  <description>A stand-alone project for a binding in Java.</description>
  <!-- BINDING NEW fills in the same templates, so they use only plain ${name} references. -->
  <profiles>
    <profile>
      <id>archetype</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <build>
        <plugins>
          <!-- Validates the descriptor, and fetches the plugin that the tests then use offline. -->
          <plugin>
            <artifactId>maven-archetype-plugin</artifactId>
            <version>${archetype.version}</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>jar</goal></goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/validated</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
