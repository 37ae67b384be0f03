package dev.jsx4j.benchmarks.report;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/** Runs JMH in rounds of one fork for each benchmark, so that a slow minute of the machine hits all engines alike. */
final class Throughput {
    private record Samples(ListStatistics callsPerMillisecond, ListStatistics bytesPerCall) {}

    private final Map<String, Samples> byName = new TreeMap<>();

    /** Runs one fork of each benchmark that matches, and adds its samples to the earlier ones. */
    void round(String include, int warmUpSeconds, int measuredSeconds) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(include)
                .forks(1)
                .warmupIterations(warmUpSeconds)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(2 * measuredSeconds)
                .measurementTime(TimeValue.milliseconds(500))
                .timeUnit(TimeUnit.MILLISECONDS)
                .jvmArgs("-Xms1g", "-Xmx1g", "-Djava.awt.headless=true")
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        for (RunResult run : new Runner(options).run()) {
            String name = run.getParams().getBenchmark().replaceFirst(".*\\.(?=[A-Z])", "");
            Samples samples =
                    byName.computeIfAbsent(name, key -> new Samples(new ListStatistics(), new ListStatistics()));
            for (BenchmarkResult fork : run.getBenchmarkResults()) {
                fork.getIterationResults().forEach(iteration -> add(iteration, samples));
            }
        }
    }

    /** Returns the speed of one benchmark over that of another. */
    Ratio ratio(String name, String other) {
        return Ratio.of(ratesOf(name), ratesOf(other));
    }

    /** Returns calls per millisecond of the benchmark {@code Class.method}. */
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

    private static void add(IterationResult iteration, Samples samples) {
        samples.callsPerMillisecond().addValue(iteration.getPrimaryResult().getScore());
        Result<?> allocated = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
        samples.bytesPerCall().addValue(allocated == null ? Double.NaN : allocated.getScore());
    }
}
