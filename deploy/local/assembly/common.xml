<?xml version="1.0" encoding="UTF-8"?>
<!-- All of a package but Postgres's programs. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <excludes>
        <exclude>*:*:pom</exclude>
        <exclude>io.zonky.test.postgres:*</exclude>
        <!-- Kafka needs it only to be compiled. -->
        <exclude>org.scala-lang:scala-reflect</exclude>
      </excludes>
      <fileMode>0644</fileMode>
    </dependencySet>
  </dependencySets>

  <files>
    <file>
      <source>src/main/package/bin/pinback</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>../../cli/target/pinback-cli.jar</source>
      <outputDirectory>cli</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
  </files>

  <!-- Modes are stated, so that every user can run the package whatever the builder's umask was. -->
  <fileSets>
    <fileSet>
      <directory>src/main/package</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>bin/pinback</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>../../annotation-service/target/quarkus-app</directory>
      <outputDirectory>annotation-service</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>../../digest-service/target/quarkus-app</directory>
      <outputDirectory>digest-service</outputDirectory>
      <excludes>
        <exclude>lib/main/**</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <!-- The services share this folder, through a link in src/main/package. -->
    <fileSet>
      <directory>../../digest-service/target/quarkus-app/lib/main</directory>
      <outputDirectory>annotation-service/lib/main</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>../../docs</directory>
      <outputDirectory>docs</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>../../skills</directory>
      <outputDirectory>skills</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
</component>
