package dev.jsx4j.benchmarks.table;

import dev.jsx4j.benchmarks.Rotation;
import dev.jsx4j.html.Html;
import java.io.IOException;
import java.io.OutputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The table at three lengths, to a stream. Each length goes through the same number of different rows, or the short
 * table alone would find its data in the processor's cache.
 */
@State(Scope.Thread)
public class LongTable {
    private static final int ROWS_IN_ALL = 40_000;

    private final Rotation<Market> short20 = tablesOf(20);
    private final Rotation<Market> long2000 = tablesOf(2_000);
    private final Rotation<Market> long20000 = tablesOf(20_000);

    @Benchmark
    public void rows20(Blackhole sink) throws IOException {
        stream(short20.next(), sink);
    }

    @Benchmark
    public void rows2000(Blackhole sink) throws IOException {
        stream(long2000.next(), sink);
    }

    @Benchmark
    public void rows20000(Blackhole sink) throws IOException {
        stream(long20000.next(), sink);
    }

    private static Rotation<Market> tablesOf(int rows) {
        return new Rotation<>(ROWS_IN_ALL / rows, random -> Market.random(random, rows));
    }

    private static void stream(Market market, Blackhole sink) throws IOException {
        Html.write(MarketPages.withEach(market), new OutputStream() {
            @Override
            public void write(int b) {
                sink.consume(b);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                sink.consume(bytes);
            }
        });
    }
}
