<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>accepted</artifactId>
    <version>1</version>
  </parent>
  <artifactId>two-hosts</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.jsx4j</groupId>
      <artifactId>jsx4j-schema-html</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.jsx4j</groupId>
      <artifactId>jsx4j-schema-slack</artifactId>
    </dependency>
  </dependencies>

  <properties>
    <project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding>
  </properties>
</project>
