<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: importing this must not pin the versions of our own test and build libraries. -->
  <groupId>dev.jsx4j</groupId>
  <artifactId>jsx4j-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>jsx4j BOM</name>
  <description>One version for all jsx4j artifacts.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.jsx4j</groupId>
        <artifactId>jsx4j-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.jsx4j</groupId>
        <artifactId>jsx4j-compiler</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.jsx4j</groupId>
        <artifactId>jsx4j-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.jsx4j</groupId>
        <artifactId>jsx4j-schema-slack</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.jsx4j</groupId>
        <artifactId>jsx4j-schema-html</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.jsx4j</groupId>
        <artifactId>jsx4j-schema-native</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.jsx4j</groupId>
        <artifactId>jsx4j-html-htmx</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.jsx4j</groupId>
        <artifactId>jsx4j-html-alpine</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.jsx4j</groupId>
        <artifactId>jsx4j-html-mail</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.jsx4j</groupId>
        <artifactId>jsx4j-archunit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.jsx4j</groupId>
        <artifactId>jsx4j-slack-bolt</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.jsx4j</groupId>
        <artifactId>jsx4j-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.jsx4j</groupId>
        <artifactId>jsx4j-xml</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
