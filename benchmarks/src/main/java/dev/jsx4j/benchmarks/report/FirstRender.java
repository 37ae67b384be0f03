package dev.jsx4j.benchmarks.report;

import dev.jsx4j.benchmarks.table.FirstPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.openjdk.jmh.util.ListStatistics;

/** Milliseconds from starting a JVM to its exit after one page, with the two engines taking turns. */
record FirstRender(ListStatistics jsx4j, ListStatistics thymeleaf) {
    static FirstRender measure(int runs) throws IOException, InterruptedException {
        // These runs also bring the jars into the disk cache.
        if (!Equivalence.meaning(page("jsx4j")).equals(Equivalence.meaning(page("thymeleaf")))) {
            throw new IllegalStateException("The first pages differ");
        }
        FirstRender times = new FirstRender(new ListStatistics(), new ListStatistics());
        for (int run = 0; run < runs; run++) {
            times.jsx4j.addValue(milliseconds("jsx4j"));
            times.thymeleaf.addValue(milliseconds("thymeleaf"));
        }
        return times;
    }

    double ratio() {
        return thymeleaf.getMean() / jsx4j.getMean();
    }

    String line() {
        return String.format(
                Locale.ROOT,
                "First page of a fresh JVM: jsx4j %.0f +/- %.0f ms, Thymeleaf %.0f +/- %.0f ms",
                jsx4j.getMean(),
                jsx4j.getMeanErrorAt(0.999),
                thymeleaf.getMean(),
                thymeleaf.getMeanErrorAt(0.999));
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
