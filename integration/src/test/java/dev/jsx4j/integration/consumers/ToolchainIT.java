package dev.jsx4j.integration.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.jsx4j.integration.Folders;
import dev.jsx4j.integration.Maven;
import dev.jsx4j.integration.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A template calls {@code List.getFirst}, which came with Java 21. */
@Tag("slow")
class ToolchainIT {
    private static final Pattern JAVA_21_OR_LATER = Pattern.compile("JAVA_VERSION=\"(2[1-9]|[3-9]\\d)");

    @Test
    void templatesAreCheckedWithTheToolchainsJdkAndTheRelease(@TempDir Path project) throws IOException {
        Folders.copy(Path.of("src/test/projects/toolchain"), project);
        Folders.write(project.resolve("toolchains.xml"), """
                <toolchains><toolchain>
                  <type>jdk</type>
                  <provides><vendor>newer</vendor></provides>
                  <configuration><jdkHome>%s</jdkHome></configuration>
                </toolchain></toolchains>""".formatted(newerJdk()));

        Run run = Maven.run(project, "--toolchains", "toolchains.xml", "--fail-at-end", "compile");

        assertThat(project.resolve("selected/target/classes/app/First.class"))
                .as(run.out())
                .exists();
        assertThat(run.out())
                .containsPattern("jsx4j-maven-plugin.* on project older-release: 1 error")
                .contains("First.jvx:11:26: error: cannot find symbol 'getFirst'");
        assertThat(project.resolve("older-release/target/jsx4j/main.json"))
                .content()
                .containsPattern("\"--release\",\\s*\"20\"");
    }

    /** Looks beside the running JDK, which is where a package manager puts the others. */
    private static Path newerJdk() throws IOException {
        try (Stream<Path> homes =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            for (Path home : homes.sorted().toList()) {
                if (Files.exists(home.resolve("bin/javac"))
                        && Files.exists(home.resolve("release"))
                        && JAVA_21_OR_LATER
                                .matcher(Files.readString(home.resolve("release")))
                                .find()) {
                    return home;
                }
            }
        }
        return abort("This test needs a JDK 21 or later beside the one that runs it");
    }
}
