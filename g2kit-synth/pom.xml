<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.g2kit</groupId>
    <artifactId>g2kit</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>g2kit-synth</artifactId>
  <description>Talking to a Nord Modular G2, real or virtual</description>

  <dependencies>
    <dependency>
      <groupId>org.g2kit</groupId>
      <artifactId>g2kit-patch</artifactId>
    </dependency>
    <dependency>
      <groupId>org.usb4java</groupId>
      <artifactId>usb4java</artifactId>
      <version>1.3.0</version>
    </dependency>
    <dependency>
      <groupId>uk.co.xfactory-librarians</groupId>
      <artifactId>coremidi4j</artifactId>
      <version>1.6</version>
    </dependency>
    <dependency>
      <groupId>io.github.dsheirer</groupId>
      <artifactId>libusb4java-darwin-aarch64</artifactId>
      <version>1.3.1</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <!-- A fixture for the program's tests. -->
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <includes>
                <include>org/g2kit/protocol/Recordings*</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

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
