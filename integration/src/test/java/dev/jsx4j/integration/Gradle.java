package dev.jsx4j.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** Runs a real Gradle, with no network and no daemon. */
public enum Gradle {
    /** Gradle 4.4.1, the oldest that the plugin serves. */
    DEBIAN("Debian's package gradle", "/usr/share/gradle/bin/gradle", "--console=plain"),

    CURRENT(
            "JSX4J_GRADLE to name the launcher of Gradle 9",
            System.getenv().getOrDefault("JSX4J_GRADLE", ""),
            "--console=plain --configuration-cache --warning-mode=fail");

    private final String need;
    private final String program;
    private final String options;

    Gradle(String need, String program, String options) {
        this.need = need;
        this.program = program;
        this.options = options;
    }

    /** Runs a build that must succeed, and returns what it printed. */
    public String build(Path project, String... arguments) {
        Run run = run(project, arguments);
        assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
        return run.out() + run.err();
    }

    public Run run(Path project, String... arguments) {
        assumeTrue(
                new File(program).canExecute() || "true".equals(System.getenv("JSX4J_REQUIRE_UI_TESTS")),
                "This test needs " + need);
        ProcessBuilder gradle = new ProcessBuilder(
                program,
                "--offline",
                "--no-daemon",
                "--gradle-user-home=" + Path.of("target/gradle-home", name()).toAbsolutePath(),
                "-Drepositories=" + Maven.REPOSITORY.toUri() + "," + Maven.OUTER_REPOSITORY.toUri(),
                "-Djsx4j.version=" + System.getProperty("jsx4j.version"));
        gradle.command().addAll(List.of(options.split(" ")));
        gradle.command().addAll(List.of(arguments));
        gradle.environment().put("JAVA_HOME", System.getProperty("java.home"));
        gradle.environment().put("GRADLE_OPTS", System.getProperty("consumers.jvm"));
        return Run.of(gradle.directory(project.toFile()));
    }
}
