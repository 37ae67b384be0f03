<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>toolchain</artifactId>
    <version>1</version>
  </parent>
  <artifactId>older-release</artifactId>

  <build>
    <sourceDirectory>../src</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <jdkToolchain>
            <vendor>newer</vendor>
          </jdkToolchain>
          <release>20</release>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
