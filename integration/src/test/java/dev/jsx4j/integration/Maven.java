package dev.jsx4j.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs Maven as a user would, on a local repository that holds today's jars. */
public final class Maven {
    /** The local repository of all consumer builds. */
    public static final Path REPOSITORY = Path.of(System.getProperty("consumers.repository"));

    /** The local repository of the build that runs these tests. */
    public static final Path OUTER_REPOSITORY = Path.of(System.getProperty("outer.repository"));

    private Maven() {}

    /** Runs a build that must succeed, and returns its log. */
    public static String build(Path project, String... arguments) throws IOException {
        Run run = run(project, arguments);
        assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
        return run.out();
    }

    public static Run run(Path project, String... arguments) throws IOException {
        return Run.of(command(project, arguments));
    }

    public static ProcessBuilder command(Path project, String... arguments) throws IOException {
        // A mirror may be set in either file of settings, so ours takes the place of the one that is less likely to
        // matter.
        boolean userHasSettings = Files.exists(Path.of(System.getProperty("user.home"), ".m2", "settings.xml"));
        ProcessBuilder maven = new ProcessBuilder(
                Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd")
                        .toString(),
                "--batch-mode",
                "--no-transfer-progress",
                userHasSettings ? "--global-settings" : "--settings",
                settings().toString(),
                "-Dmaven.repo.local=" + REPOSITORY,
                "-Djsx4j.version=" + System.getProperty("jsx4j.version"),
                "-DargLine=" + System.getProperty("consumers.jvm"));
        maven.command().addAll(List.of(arguments));
        maven.environment().put("MAVEN_OPTS", System.getProperty("consumers.jvm"));
        maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // Otherwise Maven may find our own .mvn above the project, which opens javac as no user's build does.
        maven.environment().put("MAVEN_BASEDIR", project.toAbsolutePath().toString());
        return maven.directory(project.toFile());
    }

    private static Path settings() throws IOException {
        String settings = Files.readString(Path.of("src/it/settings.xml"))
                .replace("@localRepositoryUrl@", OUTER_REPOSITORY.toUri().toString());
        return Folders.write(Path.of("target/consumer-settings.xml").toAbsolutePath(), settings);
    }
}
