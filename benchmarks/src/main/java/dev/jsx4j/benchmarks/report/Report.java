package dev.jsx4j.benchmarks.report;

import dev.jsx4j.benchmarks.Jte;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.openjdk.jmh.runner.RunnerException;

/** What {@code benchmarks/run} runs. */
public final class Report {
    /** One benchmark method against the fastest of its peers, which are methods of the same class. */
    private record Contest(String name, String benchmark, String method, List<String> peers) {
        static Contest ofHtml(String name, String benchmark) {
            return new Contest(name, benchmark, "jsx4j", List.of("jstachio", "jte"));
        }

        String ours() {
            return benchmark + "." + method;
        }

        List<String> allPeers() {
            return peers.stream().map(peer -> benchmark + "." + peer).toList();
        }

        String fastestPeer(Throughput throughput) {
            return allPeers().stream()
                    .max(Comparator.comparingDouble(throughput::rate))
                    .orElseThrow();
        }
    }

    private static final List<Contest> CONTESTS = List.of(
            Contest.ofHtml("html-bytes", "TableBytes"),
            Contest.ofHtml("html-bytes-preformatted", "PreformattedTable"),
            Contest.ofHtml("html-string", "TableString"),
            Contest.ofHtml("html-components", "Components"),
            Contest.ofHtml("fortunes", "FortunesBytes"),
            new Contest("factories", "TableBytes", "jsx4jFactories", List.of("j2html")),
            new Contest("slack", "SlackMessage", "jsx4j", List.of("slackSdk")));

    /** Other ways to write the page of components, which should cost what it costs. */
    private static final List<String> COMPONENT_VARIANTS =
            List.of("Components.jsx4jLenient", "Components.jsx4jMethods", "Components.jsx4jContext");

    /** The pairs that only a full run has the time to compare in turns. */
    private static final List<List<String>> FURTHER_PAIRS = List.of(
            List.of("TableBytes.jsx4jStreamMap", "TableBytes.jsx4j"),
            List.of("LongTable.rows20", "LongTable.rows20000"),
            List.of("LongList.mount100", "LongList.mount100000"));

    private Report() {}

    public static void main(String[] args)
            throws IOException, InterruptedException, ReflectiveOperationException, RunnerException,
                    ExecutionException {
        boolean quick = List.of(args).contains("--quick");
        Jte.precompile();
        for (Class<?> comparison : Equivalence.COMPARISONS) {
            List<String> differences = Equivalence.differences(comparison);
            if (!differences.isEmpty()) {
                throw new IllegalStateException(String.join("\n", differences));
            }
        }
        Throughput throughput = measure(quick);
        FirstRender firstRender = FirstRender.measure(quick ? 75 : 150);
        BuildTime smallBuild = BuildTime.measure(100, quick ? 1 : 3);
        BuildTime build = BuildTime.measure(1000, quick ? 3 : 5);
        System.out.println(throughput.table());
        System.out.println(firstRender.line());
        System.out.println(smallBuild.line());
        System.out.println(build.line());
        printComparisons(throughput);

        Map<String, Ratio> ratios = new LinkedHashMap<>();
        for (Contest contest : CONTESTS) {
            ratios.put(contest.name(), throughput.ratio(contest.ours(), contest.fastestPeer(throughput)));
        }
        ratios.put("first-render", firstRender.against("Thymeleaf"));
        ratios.put("first-render-jte", firstRender.against("jte"));
        ratios.forEach((name, ratio) -> System.out.println(name + ": " + ratio));
        System.out.println();
        ratios.forEach((name, ratio) -> printRatio(name, ratio.value()));
        printRatio("build", build.ratio());
    }

    /**
     * Lets the sides of each ratio take turns. Each JVM compiles differently, so that is done in several rounds. The first
     * has all peers, and the others only the fastest.
     */
    private static Throughput measure(boolean quick) throws RunnerException, InterruptedException, ExecutionException {
        // JMH would refuse to run two JVMs at once.
        System.setProperty("jmh.ignoreLock", "true");
        int warmUpSeconds = quick ? 3 : 5;
        int rounds = quick ? 3 : 8;
        Throughput throughput = new Throughput();
        List<String> onlyInTurns = new ArrayList<>(COMPONENT_VARIANTS);
        for (Contest contest : CONTESTS) {
            onlyInTurns.add(contest.ours());
            onlyInTurns.addAll(contest.allPeers());
        }
        System.err.println("Measuring the benchmarks that are in no ratio...");
        throughput.allBut(onlyInTurns, warmUpSeconds, quick ? 2 : 8);
        for (int round = 1; round <= rounds; round++) {
            System.err.println("Measuring the ratios, round " + round + " of " + rounds + "...");
            for (Contest contest : CONTESTS) {
                List<String> group = new ArrayList<>(List.of(contest.ours()));
                group.addAll(round == 1 ? contest.allPeers() : List.of(contest.fastestPeer(throughput)));
                group.addAll(contest.benchmark().equals("Components") ? COMPONENT_VARIANTS : List.of());
                throughput.inTurns(group, warmUpSeconds, 2);
            }
            for (List<String> pair : quick ? List.<List<String>>of() : FURTHER_PAIRS) {
                throughput.inTurns(pair, warmUpSeconds, 2);
            }
        }
        return throughput;
    }

    private static void printComparisons(Throughput throughput) {
        for (String variant : COMPONENT_VARIANTS) {
            System.out.println("Speed of " + variant + " against Components.jsx4j: "
                    + throughput.ratio(variant, "Components.jsx4j"));
        }
        System.out.println("Speed of stream().map against each: "
                + throughput.ratio("TableBytes.jsx4jStreamMap", "TableBytes.jsx4j"));
        System.out.println("Time to mount a native list of 100,000 rows against one of 100: "
                + throughput.ratio("LongList.mount100", "LongList.mount100000"));
        double rowsAt20 = 20 * throughput.rate("LongTable.rows20");
        System.out.printf(
                Locale.ROOT,
                "Time per row against a table of 20: %.2f at 2,000 rows, %.2f at 20,000%n",
                rowsAt20 / (2_000 * throughput.rate("LongTable.rows2000")),
                rowsAt20 / (20_000 * throughput.rate("LongTable.rows20000")));
    }

    private static void printRatio(String name, double value) {
        System.out.printf(Locale.ROOT, "ratio %s %.2f%n", name, value);
    }
}
