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

  <properties>
    <!-- The modules that come later wait for this one, so its tests take both cores of a small machine. -->
    <forkCount>2</forkCount>
  </properties>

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
      <artifactId>slabwave-runtime</artifactId>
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
    <dependency>
      <groupId>org.locationtech.proj4j</groupId>
      <artifactId>proj4j</artifactId>
      <version>1.4.1</version>
    </dependency>
    <dependency>
      <groupId>org.locationtech.proj4j</groupId>
      <artifactId>proj4j-epsg</artifactId>
      <version>1.4.1</version>
    </dependency>
    <!-- Only for its LZW and PackBits decompressors: its TIFF reader misreads some rasters. -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-imaging</artifactId>
      <version>1.0.0-alpha6</version>
    </dependency>
    <dependency>
      <groupId>io.airlift</groupId>
      <artifactId>aircompressor</artifactId>
      <version>2.0.3</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>leaflet</artifactId>
      <version>1.9.4</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- Borrows the driver of Chromium as source: a test jar would be missing from builds that skip tests. -->
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.build.testSourceDirectory}</root>
                <root>${project.basedir}/../pictures/src/test/java</root>
              </compileSourceRoots>
              <testIncludes>
                <include>org/slabwave/coverage/**/*.java</include>
                <include>org/slabwave/pictures/Browser.java</include>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
