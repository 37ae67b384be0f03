<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>incremental</artifactId>
    <version>1</version>
  </parent>
  <artifactId>extension</artifactId>
</project>
