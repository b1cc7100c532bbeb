<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.g2kit</groupId>
    <artifactId>g2kit</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>g2kit-engine</artifactId>
  <description>A model of the sound of the Nord Modular G2</description>

  <dependencies>
    <dependency>
      <groupId>org.g2kit</groupId>
      <artifactId>g2kit-patch</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- Building only to run, as the launchers do, need not fetch or build these. -->
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.g2kit</groupId>
          <artifactId>g2kit-patch</artifactId>
          <type>test-jar</type>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
