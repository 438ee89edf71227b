<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.slabwave</groupId>
    <artifactId>slabwave-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>slabwave-solver-march</artifactId>
  <description>A march through the real layers, along paths and over terrain</description>

  <dependencies>
    <dependency>
      <groupId>org.slabwave</groupId>
      <artifactId>slabwave-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slabwave</groupId>
      <artifactId>slabwave-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slabwave</groupId>
      <artifactId>slabwave-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
