<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.pinback</groupId>
    <artifactId>pinback-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pinback-decks</artifactId>
  <description>Reads HTML slide decks and readies them for a browser, in the same way for the command line and the server.</description>

  <dependencies>
    <dependency>
      <groupId>io.pinback</groupId>
      <artifactId>pinback-text</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
    <dependency>
      <!-- Unlike the JDK, it shows which entries of a zip are symbolic links. -->
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>

    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../../annotation-service/src/main/resources/META-INF/resources/static</directory>
        <includes>
          <include>elements.js</include>
        </includes>
        <targetPath>io/pinback/decks/frame</targetPath>
      </resource>
    </resources>
  </build>
</project>
