package dev.jsx4j.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds a project of many templates with Maven, and reads each plugin's share from the log's clock. */
final class BuildTime {
    private static final Path SAMPLE = Path.of("src/build-time");

    private BuildTime() {}

    static String line(int templates) throws IOException, InterruptedException {
        Path project = Files.createTempDirectory(Path.of("target"), "build-time");
        Path sources = Files.createDirectories(project.resolve("src/main/java/shop"));
        String template = Files.readString(SAMPLE.resolve("Card0.jvx"));
        for (int i = 0; i < templates; i++) {
            Files.writeString(sources.resolve("Card" + i + ".jvx"), template.replace("Card0", "Card" + i));
        }
        Path pom = Files.copy(SAMPLE.resolve("pom.xml"), project.resolve("pom.xml"));
        String first = build(pom);
        String unchanged = build(pom);
        return String.format(
                Locale.ROOT,
                "Build of %d templates: plugin %.1f s, javac %.1f s; unchanged: plugin %.1f s",
                templates,
                seconds(first, ":generate "),
                seconds(first, ":compile "),
                seconds(unchanged, ":generate "));
    }

    private static String build(Path pom) throws IOException, InterruptedException {
        return Commands.output(
                "mvn", "-B", "-f", pom.toString(), "-Dorg.slf4j.simpleLogger.showDateTime=true", "compile");
    }

    /** A goal lasts from its own heading in the log to the next heading or rule. */
    private static double seconds(String log, String goal) {
        Matcher span = Pattern.compile("(?ms)^(\\d+) \\[INFO] --- \\S*" + goal + ".*?^(\\d+) \\[INFO] ---")
                .matcher(log);
        if (!span.find()) {
            throw new IllegalStateException("The log has no goal" + goal + ":\n" + log);
        }
        return (Integer.parseInt(span.group(2)) - Integer.parseInt(span.group(1))) / 1000.0;
    }
}
