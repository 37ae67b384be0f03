package dev.jsx4j.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** Runs the Gradle that Debian's package installs, with no network and no daemon. */
public final class Gradle {
    private static final File PROGRAM = new File("/usr/share/gradle/bin/gradle");

    private Gradle() {}

    /** Runs a build that must succeed, and returns what it printed. */
    public static String build(Path project, String... arguments) {
        Run run = run(project, arguments);
        assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
        return run.out() + run.err();
    }

    public static Run run(Path project, String... arguments) {
        assumeTrue(
                PROGRAM.canExecute() || "true".equals(System.getenv("JSX4J_REQUIRE_UI_TESTS")),
                "This test needs Debian's package gradle");
        ProcessBuilder gradle = new ProcessBuilder(
                PROGRAM.getPath(),
                "--offline",
                "--no-daemon",
                "--console=plain",
                "--gradle-user-home=" + Path.of("target/gradle-home").toAbsolutePath(),
                "-Drepositories=" + Maven.REPOSITORY.toUri() + "," + Maven.OUTER_REPOSITORY.toUri(),
                "-Djsx4j.version=" + System.getProperty("jsx4j.version"));
        gradle.command().addAll(List.of(arguments));
        gradle.environment().put("JAVA_HOME", System.getProperty("java.home"));
        gradle.environment().put("GRADLE_OPTS", System.getProperty("consumers.jvm"));
        return Run.of(gradle.directory(project.toFile()));
    }
}
