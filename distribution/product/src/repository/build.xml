<!-- Lays out the Maven repository from which bindings are built outside this checkout. -->
<project>
  <macrodef name="publish">
    <attribute name="name"/>
    <attribute name="module"/>
    <attribute name="version" default="${version}"/>
    <sequential>
      <local name="base"/>
      <property name="base" value="${repository}/dev/bcl/@{name}/@{version}/@{name}-@{version}"/>
      <copy file="${checkout}/@{module}/pom.xml" tofile="${base}.pom" overwrite="true"/>
      <copy file="${checkout}/@{module}/target/@{name}-@{version}.jar" tofile="${base}.jar" overwrite="true" failonerror="false" quiet="true"/>
      <zip destfile="${base}-sources.jar" whenempty="skip" modificationtime="${timestamp}">
        <fileset dir="${checkout}/@{module}/src/main/java" erroronmissingdir="false"/>
      </zip>
    </sequential>
  </macrodef>

  <macrodef name="document">
    <attribute name="name"/>
    <attribute name="module"/>
    <sequential>
      <javadoc sourcepath="${checkout}/@{module}/src/main/java" packagenames="dev.bcl.*" destdir="${scratch}/@{name}"
               classpath="${libraries}" encoding="UTF-8" windowtitle="@{name}" failonerror="true" access="public">
        <arg line="-quiet -notimestamp -Xdoclint:none"/>
      </javadoc>
      <zip destfile="${repository}/dev/bcl/@{name}/${version}/@{name}-${version}-javadoc.jar"
           basedir="${scratch}/@{name}" modificationtime="${timestamp}"/>
    </sequential>
  </macrodef>

  <target name="javadoc" unless="quick">
    <document name="bcl-api" module="api"/>
    <document name="bcl-testkit" module="distribution/testkit"/>
  </target>

  <target name="artifacts">
    <publish name="bcl-parent" module="."/>
    <publish name="bcl-distribution" module="distribution"/>
    <publish name="bcl-api" module="api"/>
    <!-- These export a package through which bindings add a package manager, a store or an engine. -->
    <publish name="bcl-plugins" module="plugins"/>
    <publish name="bcl-packages" module="plugins/packages"/>
    <publish name="bcl-config" module="plugins/config"/>
    <publish name="bcl-containers" module="plugins/containers"/>
    <publish name="bcl-sdk" module="distribution/sdk"/>
    <publish name="bcl-testkit" module="distribution/testkit"/>
    <publish name="bcl-archetype" module="distribution/archetype"/>
  </target>

  <target name="repository" depends="artifacts,javadoc">
    <checksum algorithm="SHA-1" fileext=".sha1" forceoverwrite="true">
      <fileset dir="${repository}" includes="**/*.jar,**/*.pom"/>
    </checksum>
  </target>
</project>
