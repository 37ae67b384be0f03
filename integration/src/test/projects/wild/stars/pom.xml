<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>wild</artifactId>
    <version>1</version>
  </parent>
  <artifactId>stars</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.jsx4j</groupId>
      <artifactId>jsx4j-schema-html</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>schemas</directory>
        <targetPath>META-INF/jsx4j/html</targetPath>
      </resource>
    </resources>
  </build>
</project>
