package dev.jsx4j.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process that has ended. */
public record Run(int exitCode, String out, String err) {
    /** The root of the repository. */
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** The folder with the command line's jar, its libraries and its hosts. */
    public static final Path DISTRIBUTION = ROOT.resolve("tools/cli/target/jsx4j");

    private static final int PATIENCE_SECONDS = 600;

    /** Runs the packaged command line in a folder, with the heap that our limits are stated for. */
    public static Run jsx4j(Path folder, String... args) {
        return of(command(folder, args));
    }

    /** Returns the classpath of these tests. */
    public static List<Path> classpath() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of)
                .toList();
    }

    static ProcessBuilder command(Path folder, String... args) {
        return command(ROOT, folder, args);
    }

    /** Returns a call of the command line that was built in a checkout, which may be the release's. */
    public static ProcessBuilder command(Path checkout, Path folder, String... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                checkout.resolve(ROOT.relativize(DISTRIBUTION))
                        .resolve("jsx4j.jar")
                        .toString()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    public static Run of(ProcessBuilder builder) {
        // Java announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        try {
            Path out = Files.createTempFile("jsx4j", ".out");
            Path err = Files.createTempFile("jsx4j", ".err");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                        .as("%s ends", builder.command())
                        .isTrue();
                return new Run(process.exitValue(), text(out), text(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    public static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
