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

  <artifactId>slabwave-coverage</artifactId>
  <description>Coverage maps over rasters of elevation, canopy height and land cover</description>

  <dependencies>
    <dependency>
      <groupId>org.slabwave</groupId>
      <artifactId>slabwave-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slabwave</groupId>
      <artifactId>slabwave-composer</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slabwave</groupId>
      <artifactId>slabwave-input</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slabwave</groupId>
      <artifactId>slabwave-output</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slabwave</groupId>
      <artifactId>slabwave-pictures</artifactId>
    </dependency>
    <dependency>
      <groupId>net.sf.geographiclib</groupId>
      <artifactId>GeographicLib-Java</artifactId>
      <version>2.1</version>
    </dependency>
  </dependencies>
</project>
