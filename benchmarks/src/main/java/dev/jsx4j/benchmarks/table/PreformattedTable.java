package dev.jsx4j.benchmarks.table;

import dev.jsx4j.benchmarks.Jstachio;
import dev.jsx4j.benchmarks.Jte;
import dev.jsx4j.benchmarks.Rotation;
import dev.jsx4j.html.Html;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A table of 20 rows whose numbers are given as strings, to UTF-8. */
@State(Scope.Thread)
public class PreformattedTable {
    private final Rotation<FormattedMarket> data =
            new Rotation<>(64, random -> FormattedMarket.of(Market.random(random, 20)));
    private final Jstachio jstachio = new Jstachio();
    private final Jte jte = new Jte();

    @Benchmark
    public byte[] jsx4j() {
        return Html.bytes(MarketPages.formatted(data.next()));
    }

    @Benchmark
    public byte[] jstachio() {
        return jstachio.bytes(FormattedMarketRenderer.of(), data.next());
    }

    @Benchmark
    public byte[] jte() {
        return jte.bytes("formattedMarket.jte", data.next());
    }
}
