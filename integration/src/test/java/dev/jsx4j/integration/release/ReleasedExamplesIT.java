package dev.jsx4j.integration.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.integration.Folders;
import dev.jsx4j.integration.Maven;
import dev.jsx4j.integration.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release's examples and manual stand for the programs that were written against it. */
@Tag("slow")
class ReleasedExamplesIT {
    private static final List<String> EXAMPLES =
            List.of("custom-host", "html-extension", "native-todo", "slack-digest", "spring-boot");

    @TempDir
    Path examples;

    @BeforeAll
    static void buildRelease() {
        Release.build();
    }

    @Test
    void classesCompiledWithTheReleasePassTheirTestsOnTodaysJars() throws IOException {
        Folders.copy(Release.EXAMPLES, examples);

        // This goal alone compiles nothing.
        Maven.build(examples, "surefire:test", "-pl", String.join(",", EXAMPLES), "-DfailIfNoTests");

        for (String example : EXAMPLES) {
            assertThat(Folders.filesBelow(examples.resolve(example + "/target/surefire-reports")))
                    .filteredOn(report -> report.toString().endsWith(".xml"))
                    .isNotEmpty()
                    .allSatisfy(report -> assertThat(Run.text(report))
                            .contains(Maven.REPOSITORY
                                    .resolve("dev/jsx4j/jsx4j-core")
                                    .toString()));
        }
    }

    @Test
    void theirSourcesBuildWithTodaysPlugin() throws IOException {
        Folders.copy(Release.EXAMPLES, examples);

        String log = Maven.build(examples, "clean", "test-compile");

        assertThat(log.lines())
                .filteredOn(line -> line.contains("Templates checked"))
                .hasSize(EXAMPLES.size());
    }

    @Test
    void theTemplatesOfItsManualCompile() throws IOException {
        // A released program has none of the later extension jars, whose names its own extension may have.
        List<Path> libraries = Run.classpath().stream()
                .filter(entry -> !entry.startsWith(Run.ROOT.resolve("extensions")))
                .filter(entry -> !entry.getFileName().toString().startsWith("jsx4j-html-"))
                .toList();
        Manual manual = new Manual(Release.ROOT, Release.EXAMPLES, libraries);

        assertThat(manual.pagesWithTemplates())
                .isNotEmpty()
                .allSatisfy(page -> assertThat(manual.errorsIn(page)).isEmpty());
    }
}
