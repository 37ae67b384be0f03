package dev.jsx4j.benchmarks.report;

import dev.jsx4j.benchmarks.table.FirstPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.openjdk.jmh.util.ListStatistics;

/** Milliseconds from starting a JVM to its exit after one page, with the engines taking turns. */
record FirstRender(Map<String, ListStatistics> byEngine) {
    private static final List<String> PEERS = List.of("jte", "Thymeleaf");

    /** Thymeleaf is slow and its ratio is far from a tie, so it takes only one turn in this many. */
    private static final int ROUNDS_PER_THYMELEAF_TURN = 5;

    static FirstRender measure(int runs) throws IOException, InterruptedException {
        // These runs also bring the jars into the disk cache.
        for (String peer : PEERS) {
            if (!Equivalence.meaning(page("jsx4j")).equals(Equivalence.meaning(page(peer)))) {
                throw new IllegalStateException("The first pages of jsx4j and " + peer + " differ");
            }
        }
        Map<String, ListStatistics> times = new LinkedHashMap<>();
        for (int run = 0; run < runs; run++) {
            for (String engine : List.of("jsx4j", "jte", "Thymeleaf", "no engine")) {
                if (!engine.equals("Thymeleaf") || run % ROUNDS_PER_THYMELEAF_TURN == 0) {
                    times.computeIfAbsent(engine, key -> new ListStatistics()).addValue(milliseconds(engine));
                }
            }
        }
        return new FirstRender(times);
    }

    Ratio against(String peer) {
        return Ratio.of(Objects.requireNonNull(byEngine.get(peer)), Objects.requireNonNull(byEngine.get("jsx4j")));
    }

    String line() {
        StringJoiner line = new StringJoiner(", ", "First page of a fresh JVM: ", "");
        byEngine.forEach((engine, times) -> line.add(String.format(
                Locale.ROOT, "%s %.0f +/- %.0f ms", engine, times.getMean(), times.getMeanErrorAt(Ratio.CONFIDENCE))));
        return line.toString();
    }

    private static double milliseconds(String engine) throws IOException, InterruptedException {
        long start = System.nanoTime();
        page(engine);
        return (double) (System.nanoTime() - start) / 1e6;
    }

    private static String page(String engine) throws IOException, InterruptedException {
        return Commands.output(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                FirstPage.class.getName(),
                engine);
    }
}
