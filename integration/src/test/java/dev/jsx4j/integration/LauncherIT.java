package dev.jsx4j.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real script in a small clone, where a stand-in for Maven counts its calls and hands over the real jars. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String BUILDING = "jsx4j: building the command line, which is missing or out of date...\n";

    @TempDir
    Path folder;

    private Path clone;

    @BeforeEach
    void makeClone() throws IOException {
        clone = folder.resolve("a clone");
        Folders.write(clone.resolve("core/src/main/A.java"), "");
        Folders.write(clone.resolve("core/src/main/B.java"), "");
        Folders.copy(Run.DISTRIBUTION, clone.resolve("tools/cli/target/jsx4j"));
        Files.copy(Run.ROOT.resolve("jsx4j"), clone.resolve("jsx4j"), StandardCopyOption.COPY_ATTRIBUTES);
        maven("echo \"$*\" >> builds; sleep 1");
        Files.createSymbolicLink(folder.resolve("bin/jsx4j"), Path.of("../a clone/jsx4j"));
    }

    @Test
    void buildsOnceForTwoCallsAndAgainAfterAChange() throws IOException {
        CompletableFuture<Run> other = CompletableFuture.supplyAsync(() -> shell("jsx4j --version"));
        Run one = shell("jsx4j --version");
        assertThat(one.out()).isEqualTo("jsx4j " + System.getProperty("jsx4j.version") + "\n");
        assertThat(other.join().out()).isEqualTo(one.out());
        assertThat(one.err() + other.join().err()).isEqualTo(BUILDING);
        assertThat(Files.readAllLines(clone.resolve("builds")))
                .singleElement()
                .asString()
                .doesNotContain("install");

        Folders.write(clone.resolve("core/src/test/ATest.java"), "");
        assertThat(shell("jsx4j --version").err()).isEmpty();
        Files.delete(clone.resolve("core/src/main/B.java"));
        assertThat(shell("jsx4j --version").err()).isEqualTo(BUILDING);
    }

    @Test
    void opensAPathWithAccentsInAnAsciiLocale() {
        Run run = shell("""
                name=$(printf 'caf\\303\\251 1.json')
                echo '{"tag": "p"}' > "$name"
                LC_ALL=C jsx4j render --schema html "$name"
                rm "$name"
                """);
        assertThat(run).isEqualTo(new Run(0, "<p></p>\n", BUILDING));
    }

    @Test
    void aFailedBuildShowsItsErrorsAndIsTriedAgain() throws IOException {
        maven("echo '[ERROR] A.java is broken'; exit 1");
        for (int attempt = 0; attempt < 2; attempt++) {
            Run run = shell("jsx4j schema");
            assertThat(run.exitCode()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).startsWith(BUILDING + "[ERROR] A.java is broken\njsx4j: the build failed.");
        }
    }

    @Test
    void honoursJavaHome() {
        assertThat(shell("JAVA_HOME=/nowhere jsx4j schema"))
                .isEqualTo(new Run(
                        2,
                        "",
                        "jsx4j: JAVA_HOME is /nowhere, which has no bin/java. Point it at a JDK, 17 or later.\n"));
    }

    private void maven(String script) throws IOException {
        File mvn = Folders.write(folder.resolve("bin/mvn"), "#!/bin/sh\n" + script + "\n")
                .toFile();
        assertThat(mvn.setExecutable(true)).isTrue();
    }

    private Run shell(String script) {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
        shell.environment().put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return Run.of(shell);
    }
}
