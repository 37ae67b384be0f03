<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.jsx4j</groupId>
    <artifactId>jsx4j-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>jsx4j-cli</artifactId>
  <name>jsx4j command line</name>
  <description>Checks, renders, previews, compiles and imports jsx4j templates.</description>

  <dependencies>
    <dependency>
      <groupId>dev.jsx4j</groupId>
      <artifactId>jsx4j-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.jsx4j</groupId>
      <artifactId>jsx4j-compiler</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.jsx4j</groupId>
      <artifactId>jsx4j-factories</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.jsx4j</groupId>
      <artifactId>jsx4j-language-server</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>

    <!-- The bundled hosts. They are copied beside the jar, and are never on its own classpath. -->
    <dependency>
      <groupId>dev.jsx4j</groupId>
      <artifactId>jsx4j-schema-slack</artifactId>
      <scope>runtime</scope>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.jsx4j</groupId>
      <artifactId>jsx4j-schema-html</artifactId>
      <scope>runtime</scope>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.jsx4j</groupId>
      <artifactId>jsx4j-schema-native</artifactId>
      <scope>runtime</scope>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <classpathDependencyExcludes>
            <exclude>dev.jsx4j:jsx4j-schema-*</exclude>
          </classpathDependencyExcludes>
        </configuration>
      </plugin>
      <plugin>
        <!-- A library that an earlier build left behind would shadow its successor. -->
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.directory}/jsx4j</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>dev.jsx4j.cli.Main</mainClass>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              <!-- This lists the hosts too, but lib/ does not hold them, and Java passes over what is missing. -->
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
              <useUniqueVersions>false</useUniqueVersions>
            </manifest>
            <manifestEntries>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/assembly/distribution.xml</descriptor>
              </descriptors>
              <finalName>jsx4j</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
