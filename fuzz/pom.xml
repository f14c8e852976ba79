<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.yaccoon</groupId>
    <artifactId>yaccoon-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>yaccoon-fuzz</artifactId>
  <name>Yaccoon fuzzing</name>
  <description>Targets for Jazzer, and as tests, the inputs that once broke them.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.yaccoon</groupId>
      <artifactId>yaccoon-generator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaccoon</groupId>
      <artifactId>yaccoon-sample-calculator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.yaccoon</groupId>
      <artifactId>yaccoon-sample-cdecl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.yaccoon</groupId>
      <artifactId>yaccoon-sample-cool</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.yaccoon</groupId>
      <artifactId>yaccoon-sample-json</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.yaccoon</groupId>
      <artifactId>yaccoon-sample-pascal</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.yaccoon</groupId>
      <artifactId>yaccoon-sample-wordcount</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Gathers Jazzer and all that the targets need in target/dependency. -->
    <profile>
      <id>jazzer</id>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>runtime</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.11.0</version>
            <executions>
              <execution>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <phase>package</phase>
                <configuration>
                  <includeScope>runtime</includeScope>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
