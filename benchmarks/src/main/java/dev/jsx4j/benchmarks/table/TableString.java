package dev.jsx4j.benchmarks.table;

import dev.jsx4j.benchmarks.Jstachio;
import dev.jsx4j.benchmarks.Jte;
import dev.jsx4j.benchmarks.Rotation;
import dev.jsx4j.html.Html;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A table of 20 rows with 60 doubles, to a string. */
@State(Scope.Thread)
public class TableString {
    private final Rotation<Market> data = new Rotation<>(64, random -> Market.random(random, 20));
    private final Jstachio jstachio = new Jstachio();
    private final Jte jte = new Jte();

    @Benchmark
    public String jsx4j() {
        return Html.string(MarketPages.withEach(data.next()));
    }

    @Benchmark
    public String jstachio() {
        return jstachio.string(MarketRenderer.of(), data.next());
    }

    @Benchmark
    public String jte() {
        return jte.string("market.jte", data.next());
    }
}
