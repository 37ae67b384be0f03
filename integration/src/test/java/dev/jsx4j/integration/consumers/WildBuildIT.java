package dev.jsx4j.integration.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.integration.Folders;
import dev.jsx4j.integration.Maven;
import dev.jsx4j.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds one project with what real POMs have, and looks at what it left. */
@Tag("slow")
class WildBuildIT {
    @TempDir
    static Path project;

    @BeforeAll
    static void build() throws IOException {
        Folders.copy(Path.of("src/test/projects/wild"), project);
        Maven.build(project, "verify", "-Djsx4j.strict");
    }

    @Test
    void aTemplateUsesTheExtensionThatATargetPathPutsInPlace() {
        assertThat(project.resolve("stars/target/classes/stars/Rating.class")).exists();
        assertThat(project.resolve("stars/target/classes/META-INF/jsx4j/html/stars.json"))
                .exists();
    }

    @Test
    void aShadedJarKeepsEveryExtensionOfEitherForm() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Run run = Run.of(
                new ProcessBuilder(java, "-cp", "app/target/app-1.jar", "app.Review").directory(project.toFile()));

        assertThat(run.out().strip())
                .as(run.err())
                .isEqualTo("<p mood=\"calm\" hx-get=\"/more\" x-data=\"{}\"><b stars=\"5\"></b></p>");
    }

    @Test
    void jacocoCountsTheUsersCodeAloneAndFindsAllOfItCovered() throws IOException {
        assertThat(Files.readAllLines(project.resolve("app/target/site/jacoco/jacoco.csv")))
                .satisfiesExactly(
                        header -> assertThat(header).startsWith("GROUP,PACKAGE,CLASS,INSTRUCTION_MISSED,"),
                        row -> assertThat(row).startsWith("app,app,Review,0,"));
    }
}
