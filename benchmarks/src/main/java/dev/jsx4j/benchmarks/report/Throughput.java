package dev.jsx4j.benchmarks.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/** Runs JMH, with a new JVM for each benchmark each time, and keeps the samples. A benchmark is named {@code Class.method}. */
final class Throughput {
    private static final int TURNS_PER_SECOND = 20;
    private static final String LOCK_FILE = "target/turns.lock";

    private record Samples(ListStatistics callsPerMillisecond, ListStatistics bytesPerCall) {}

    private final Map<String, Samples> byName = new TreeMap<>();

    /** For each call of {@link #inTurns}, the calls per millisecond of its benchmarks. */
    private final List<Map<String, Double>> rounds = new ArrayList<>();

    /** Runs all benchmarks but some, one after another. */
    void allBut(List<String> names, int warmUpSeconds, int measuredSeconds) throws RunnerException {
        ChainedOptionsBuilder options = options(warmUpSeconds, measuredSeconds, 2);
        names.forEach(name -> options.exclude(pattern(name)));
        new Runner(options.build()).run().forEach(this::keep);
    }

    /** Runs benchmarks in {@link Turns}, which makes their speeds comparable. */
    void inTurns(List<String> names, int warmUpSeconds, int measuredSeconds)
            throws InterruptedException, ExecutionException {
        List<Callable<RunResult>> runs = new ArrayList<>();
        for (String name : names) {
            Options options = options(warmUpSeconds, measuredSeconds, TURNS_PER_SECOND)
                    .include(pattern(name))
                    .addProfiler(Turns.class, LOCK_FILE)
                    .build();
            runs.add(() -> new Runner(options).runSingle());
        }
        ExecutorService threads = Executors.newFixedThreadPool(runs.size());
        try {
            Map<String, Double> round = new HashMap<>();
            for (Future<RunResult> run : threads.invokeAll(runs)) {
                keep(run.get());
                round.put(nameOf(run.get()), run.get().getPrimaryResult().getScore());
            }
            rounds.add(round);
        } finally {
            threads.shutdown();
        }
    }

    /** Returns the speed of one benchmark over that of another, from the rounds in which they took turns if there are any. */
    Ratio ratio(String name, String other) {
        ListStatistics ratios = new ListStatistics();
        for (Map<String, Double> round : rounds) {
            Double above = round.get(name);
            Double below = round.get(other);
            if (above != null && below != null) {
                ratios.addValue(above / below);
            }
        }
        return ratios.getN() > 0 ? Ratio.ofRounds(ratios) : Ratio.of(ratesOf(name), ratesOf(other));
    }

    /** Returns calls per millisecond. */
    double rate(String name) {
        return ratesOf(name).getMean();
    }

    private ListStatistics ratesOf(String name) {
        Samples samples = byName.get(name);
        if (samples == null) {
            throw new IllegalArgumentException("No benchmark " + name + " was run");
        }
        return samples.callsPerMillisecond();
    }

    String table() {
        StringBuilder table = new StringBuilder(
                String.format("%-32s %10s %12s %10s%n", "Benchmark", "calls/ms", "error 99.9%", "KB/call"));
        byName.forEach((name, samples) -> table.append(String.format(
                Locale.ROOT,
                "%-32s %10.3f %12.3f %10.1f%n",
                name,
                samples.callsPerMillisecond().getMean(),
                samples.callsPerMillisecond().getMeanErrorAt(Ratio.CONFIDENCE),
                samples.bytesPerCall().getMean() / 1000)));
        return table.toString();
    }

    private void keep(RunResult run) {
        Samples samples =
                byName.computeIfAbsent(nameOf(run), key -> new Samples(new ListStatistics(), new ListStatistics()));
        for (BenchmarkResult fork : run.getBenchmarkResults()) {
            fork.getIterationResults().forEach(iteration -> add(iteration, samples));
        }
    }

    private static ChainedOptionsBuilder options(int warmUpSeconds, int measuredSeconds, int iterationsPerSecond) {
        TimeValue iteration = TimeValue.milliseconds(1000 / iterationsPerSecond);
        return new OptionsBuilder()
                .forks(1)
                .warmupIterations(warmUpSeconds * iterationsPerSecond)
                .warmupTime(iteration)
                .measurementIterations(measuredSeconds * iterationsPerSecond)
                .measurementTime(iteration)
                .timeUnit(TimeUnit.MILLISECONDS)
                // The first touch of each page of the heap can slow a JVM eightfold, for longer than the warm-up lasts.
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "-Djava.awt.headless=true")
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static String pattern(String name) {
        return Pattern.quote("." + name) + "$";
    }

    private static String nameOf(RunResult run) {
        return run.getParams().getBenchmark().replaceFirst(".*\\.(?=[A-Z])", "");
    }

    private static void add(IterationResult iteration, Samples samples) {
        samples.callsPerMillisecond().addValue(iteration.getPrimaryResult().getScore());
        Result<?> allocated = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
        samples.bytesPerCall().addValue(allocated == null ? Double.NaN : allocated.getScore());
    }
}
