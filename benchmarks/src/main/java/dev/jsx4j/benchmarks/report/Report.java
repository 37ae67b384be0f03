package dev.jsx4j.benchmarks.report;

import dev.jsx4j.benchmarks.Jte;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** What {@code benchmarks/run} runs. */
public final class Report {
    private static final String ALL = "dev\\.jsx4j\\.benchmarks\\.";
    private static final String IN_RATIOS = "\\.(jsx4j|jstachio|jte|slackSdk)$";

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
        Throughput throughput = new Throughput();
        for (String round : quick ? List.of(ALL, IN_RATIOS) : List.of(ALL, ALL, ALL)) {
            System.err.println("Measuring " + (round.equals(ALL) ? "all benchmarks" : "the ratios again") + "...");
            throughput.round(round, quick ? 5 : 10, quick ? 4 : 10);
        }
        FirstRender firstRender = FirstRender.measure(quick ? 10 : 30);
        System.out.println(throughput.table());
        System.out.println(firstRender.line());
        System.out.println(BuildTime.line(100));
        System.out.println(BuildTime.line(1000));
        printComparisons(throughput);
        System.out.println();
        printRatio("html-bytes", againstTheFasterPeer(throughput, "TableBytes"));
        printRatio("html-bytes-preformatted", againstTheFasterPeer(throughput, "PreformattedTable"));
        printRatio("html-string", againstTheFasterPeer(throughput, "TableString"));
        printRatio("html-components", againstTheFasterPeer(throughput, "Components"));
        printRatio("slack", throughput.rate("SlackMessage.jsx4j") / throughput.rate("SlackMessage.slackSdk"));
        printRatio("first-render", firstRender.ratio());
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

    private static double againstTheFasterPeer(Throughput throughput, String benchmark) {
        return throughput.rate(benchmark + ".jsx4j")
                / Math.max(throughput.rate(benchmark + ".jstachio"), throughput.rate(benchmark + ".jte"));
    }

    private static void printRatio(String name, double value) {
        System.out.printf(Locale.ROOT, "ratio %s %.2f%n", name, value);
    }
}
