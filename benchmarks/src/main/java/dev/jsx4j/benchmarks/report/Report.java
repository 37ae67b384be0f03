package dev.jsx4j.benchmarks.report;

import dev.jsx4j.benchmarks.Jte;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** What {@code benchmarks/run} runs. */
public final class Report {
    private static final String ALL = "dev.jsx4j.benchmarks";

    /** The benchmark of each ratio, by the ratio's name. */
    private static final List<Map.Entry<String, String>> RATIOS = List.of(
            Map.entry("html-bytes", "TableBytes"),
            Map.entry("html-bytes-preformatted", "PreformattedTable"),
            Map.entry("html-string", "TableString"),
            Map.entry("html-components", "Components"),
            Map.entry("slack", "SlackMessage"));

    private Report() {}

    public static void main(String[] args)
            throws IOException, InterruptedException, ReflectiveOperationException, RunnerException {
        boolean quick = List.of(args).contains("--quick");
        Jte.precompile();
        for (Class<?> comparison : Equivalence.COMPARISONS) {
            List<String> differences = Equivalence.differences(comparison);
            if (!differences.isEmpty()) {
                throw new IllegalStateException(String.join("\n", differences));
            }
        }
        Throughput throughput = measure(quick);
        FirstRender firstRender = FirstRender.measure(quick ? 10 : 30);
        BuildTime smallBuild = BuildTime.measure(100, quick ? 1 : 3);
        BuildTime build = BuildTime.measure(1000, quick ? 3 : 5);
        System.out.println(throughput.table());
        System.out.println(firstRender.line());
        System.out.println(smallBuild.line());
        System.out.println(build.line());
        printComparisons(throughput);
        System.out.println();
        for (Map.Entry<String, String> ratio : RATIOS) {
            String benchmark = ratio.getValue();
            printRatio(
                    ratio.getKey(),
                    throughput.rate(benchmark + ".jsx4j") / throughput.rate(fasterPeer(throughput, benchmark)));
        }
        printRatio("first-render", firstRender.ratio());
        printRatio("build", build.ratio());
    }

    /**
     * Measures everything, and then the two sides of each ratio again and again. A shared machine changes its speed
     * every few seconds, and each JVM compiles differently, so many short forks in turns say more than a few long ones.
     */
    private static Throughput measure(boolean quick) throws RunnerException {
        int warmUpSeconds = quick ? 3 : 5;
        int rounds = quick ? 4 : 8;
        Throughput throughput = new Throughput();
        System.err.println("Measuring all benchmarks...");
        throughput.round(ALL, warmUpSeconds, quick ? 2 : 8);
        List<String> pairs = new ArrayList<>(List.of("LongTable.rows20$|LongTable.rows20000$"));
        for (Map.Entry<String, String> ratio : RATIOS) {
            pairs.add(ratio.getValue() + ".jsx4j$|" + fasterPeer(throughput, ratio.getValue()) + "$");
        }
        for (int round = 1; round <= rounds; round++) {
            System.err.println("Measuring the ratios, round " + round + " of " + rounds + "...");
            for (String pair : pairs) {
                throughput.round(pair, warmUpSeconds, 2);
            }
        }
        return throughput;
    }

    private static void printComparisons(Throughput throughput) {
        double rowsAt20 = 20 * throughput.rate("LongTable.rows20");
        System.out.printf(
                Locale.ROOT,
                "Speed of typed factories against j2html: %.2f; of stream().map against each: %.2f%n"
                        + "Time per row against a table of 20: %.2f at 2,000 rows, %.2f at 20,000%n",
                throughput.rate("TableBytes.jsx4jFactories") / throughput.rate("TableBytes.j2html"),
                throughput.rate("TableBytes.jsx4jStreamMap") / throughput.rate("TableBytes.jsx4j"),
                rowsAt20 / (2_000 * throughput.rate("LongTable.rows2000")),
                rowsAt20 / (20_000 * throughput.rate("LongTable.rows20000")));
    }

    private static String fasterPeer(Throughput throughput, String benchmark) {
        return Stream.of(".jstachio", ".jte", ".slackSdk")
                .map(benchmark::concat)
                .filter(throughput::has)
                .max(Comparator.comparingDouble(throughput::rate))
                .orElseThrow();
    }

    private static void printRatio(String name, double value) {
        System.out.printf(Locale.ROOT, "ratio %s %.2f%n", name, value);
    }
}
