package dev.jsx4j.integration.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.integration.Run;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives the command line the jar that examples/custom-host built. */
@Tag("slow")
class CustomHostIT {
    private static final Path EXAMPLE = Path.of("target/examples/custom-host").toAbsolutePath();
    private static final Path JAR = EXAMPLE.resolve("target/terminal-host-1.0-SNAPSHOT.jar");

    @TempDir
    Path folder;

    @Test
    void theCommandLineRendersWithIt() {
        String template = "src/test/java/com/acme/report/BuildReport.jvx";
        assertThat(Run.jsx4j(EXAMPLE, "render", "--classpath", JAR.toString(), template, "--data", "report.json"))
                .isEqualTo(new Run(0, """
                        \033[4mTests of rocket\033[24m
                        [########..] \033[1m8\033[22m passed
                        1. \033[31mlifts off\033[39m
                        2. \033[31mlands\033[39m
                        """, ""));
    }

    @Test
    void theCommandLineChecksWithIt() throws IOException {
        Files.writeString(folder.resolve("Wrong.jvx"), """
                import com.acme.terminal.Terminal;

                class Wrong {
                    Object markup = <div/>;
                }
                """);
        Run run = Run.jsx4j(folder, "check", "--classpath", JAR.toString(), "Wrong.jvx");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out() + run.err())
                .contains("Wrong.jvx:4:22: error: <div> is not a terminal element", "For a line of text, use <line>.");
    }

    @Test
    void aBrokenSchemaFileIsReportedWithItsJarAndPointer() throws IOException {
        Path broken = Files.copy(JAR, folder.resolve("broken.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(broken)) {
            Path schema = jar.getPath("com/acme/terminal/schema.json");
            Files.writeString(schema, Files.readString(schema).replace("\"item*\"", "\"itme*\""));
        }
        Files.writeString(folder.resolve("tree.json"), "{\"tag\": \"line\"}");
        Run run = Run.jsx4j(folder, "check", "--classpath", "broken.jar", "--schema", "terminal", "tree.json");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out() + run.err())
                .contains(
                        "broken.jar!/com/acme/terminal/schema.json:",
                        "the schema is broken at /elements/list/content: no element has the id 'itme' [invalid-schema]");
    }

    @Test
    void itTakesUnder150LinesOfJava() throws IOException {
        int lines = 0;
        try (Stream<Path> files = Files.walk(EXAMPLE.resolve("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                lines += Files.readAllLines(file).size();
            }
        }
        assertThat(lines).isBetween(1, 149);
    }
}
