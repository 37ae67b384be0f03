package dev.jsx4j.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.util.ListStatistics;

/** Builds projects of many templates with Maven, and reads each plugin's share from the log's clock. */
record BuildTime(int templates, List<Round> rounds) {
    private static final Path SAMPLE = Path.of("src/build-time");

    /** The seconds of one project's builds: the first, one after an edit to a template, and one after no edit. */
    record Round(double plugin, double javac, double pluginAfterEdit, double pluginUnchanged) {
        double ratio() {
            return javac / plugin;
        }
    }

    /** Each round has a new project, and each build a new JVM. */
    static BuildTime measure(int templates, int rounds) throws IOException, InterruptedException {
        List<Round> measured = new ArrayList<>();
        for (int i = 0; i < rounds; i++) {
            measured.add(round(templates));
        }
        return new BuildTime(templates, measured);
    }

    /** Returns javac's time over the plugin's in a first build, as the median of the rounds. */
    double ratio() {
        return of(Round::ratio).getPercentile(50);
    }

    String line() {
        return String.format(
                Locale.ROOT,
                "Build of %d templates, median of %d: plugin %.1f s, javac %.1f s, ratio from %.2f to %.2f;"
                        + " plugin after one edit %.1f s, unchanged %.1f s",
                templates,
                rounds.size(),
                of(Round::plugin).getPercentile(50),
                of(Round::javac).getPercentile(50),
                of(Round::ratio).getMin(),
                of(Round::ratio).getMax(),
                of(Round::pluginAfterEdit).getPercentile(50),
                of(Round::pluginUnchanged).getPercentile(50));
    }

    private ListStatistics of(ToDoubleFunction<Round> figure) {
        return new ListStatistics(rounds.stream().mapToDouble(figure).toArray());
    }

    private static Round round(int templates) throws IOException, InterruptedException {
        Path project = Files.createTempDirectory(Path.of("target"), "build-time");
        Path sources = Files.createDirectories(project.resolve("src/main/java/shop"));
        String template = Files.readString(SAMPLE.resolve("Card0.jvx"));
        for (int i = 0; i < templates; i++) {
            Files.writeString(sources.resolve("Card" + i + ".jvx"), template.replace("Card0", "Card" + i));
        }
        Path pom = Files.copy(SAMPLE.resolve("pom.xml"), project.resolve("pom.xml"));
        String first = build(pom, "compile");
        Files.writeString(sources.resolve("Card0.jvx"), template.replace("h3>", "h2>"));
        String afterEdit = build(pom, "process-sources");
        String unchanged = build(pom, "process-sources");
        return new Round(
                seconds(first, ":generate "),
                seconds(first, ":compile "),
                seconds(afterEdit, ":generate "),
                seconds(unchanged, ":generate "));
    }

    private static String build(Path pom, String phase) throws IOException, InterruptedException {
        return Commands.output("mvn", "-B", "-f", pom.toString(), "-Dorg.slf4j.simpleLogger.showDateTime=true", phase);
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
