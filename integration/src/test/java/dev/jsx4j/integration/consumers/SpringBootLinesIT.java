package dev.jsx4j.integration.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.integration.Folders;
import dev.jsx4j.integration.Maven;
import dev.jsx4j.integration.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the starter's own tests against its jar on each line of Spring Boot, with their application as an executable jar. */
@Tag("slow")
class SpringBootLinesIT {
    private static final Path TESTS = Run.ROOT.resolve("frameworks/spring-boot-starter/src/test");

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "3.5.16, spring-boot-starter-test, test.autoconfigure.web.servlet",
        "4.2.0, spring-boot-starter-webmvc-test, webmvc.test.autoconfigure"
    })
    void theStartersTestsPass(String version, String testStarter, String slicePackage, @TempDir Path project)
            throws IOException {
        Folders.copy(Path.of("src/test/projects/spring-boot-lines"), project);
        Folders.edit(project.resolve("pom.xml"), "BOOT_VERSION", version);
        Folders.edit(project.resolve("pom.xml"), "TEST_STARTER", testStarter);
        Folders.copy(TESTS.resolve("java/com"), project.resolve("src/main/java/com"));
        Folders.copy(TESTS.resolve("resources"), project.resolve("src/main/resources"));
        Folders.copy(TESTS.resolve("java/dev"), project.resolve("src/test/java/dev"));
        Path slice = project.resolve("src/test/java/dev/jsx4j/spring/SliceTest.java");
        Folders.edit(slice, "test.autoconfigure.web.servlet", slicePackage);

        Maven.build(project, "verify");

        assertThat(project.resolve("target/shop.log")).as("the jar was started").exists();
    }
}
