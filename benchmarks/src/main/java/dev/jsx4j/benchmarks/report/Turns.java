package dev.jsx4j.benchmarks.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;

/**
 * Makes the JVMs of several benchmarks take turns, one iteration at a time. A shared machine changes its speed every few
 * seconds, and with short turns that hits them all alike. It is a profiler only since JMH calls those around iterations.
 */
public final class Turns implements InternalProfiler {
    /** The bytes of the file that are locked: one by whoever runs, and one by whoever is next. */
    private static final int RUNNING = 0;

    private static final int NEXT = 1;

    private final Path lockFile;
    private @Nullable FileChannel turn;

    public Turns(String lockFile) {
        this.lockFile = Path.of(lockFile);
    }

    @Override
    public String getDescription() {
        return "Takes turns with other JVMs";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        try {
            turn = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            // Without this queue, the JVM that has just had its turn would get the next one too.
            FileLock next = turn.lock(NEXT, 1, false);
            turn.lock(RUNNING, 1, false);
            next.release();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Collection<? extends Result<?>> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        try {
            Objects.requireNonNull(turn).close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.of();
    }
}
