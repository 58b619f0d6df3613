<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>${groupId}</groupId>
  <artifactId>${artifactId}</artifactId>
  <version>${version}</version>
  <description>Checksums of files.</description>

  <properties>
    <!-- Where BCL is. On another machine, give mvn -Dbcl.home=FOLDER. -->
    <bcl.home>${bclHome}</bcl.home>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <repositories>
    <repository><id>bcl</id><url>file:${bcl.home}/repository</url></repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>dev.bcl</groupId><artifactId>bcl-sdk</artifactId><version>1.0.0</version>
      <type>pom</type><scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.bcl</groupId><artifactId>bcl-testkit</artifactId><version>1.0.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId><artifactId>bnd-maven-plugin</artifactId><version>7.2.1</version>
        <extensions>true</extensions>
        <!-- The jar is made early, since the tests install it. -->
        <executions><execution><id>jar</id><phase>process-classes</phase><goals><goal>jar</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version>
        <configuration>
          <systemPropertyVariables>
            <bcl.home>${bcl.home}</bcl.home>
            <binding.jar>${project.build.directory}/${project.build.finalName}.jar</binding.jar>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
