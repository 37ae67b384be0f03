package dev.jsx4j.benchmarks.fortunes;

import dev.jsx4j.benchmarks.Jstachio;
import dev.jsx4j.benchmarks.Jte;
import dev.jsx4j.benchmarks.Rotation;
import dev.jsx4j.html.Html;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A layout around a table of 13 rows, to UTF-8. */
@State(Scope.Thread)
public class FortunesBytes {
    private final Rotation<Fortunes> data = new Rotation<>(64, Fortunes::shuffled);
    private final Jstachio jstachio = new Jstachio();
    private final Jte jte = new Jte();

    @Benchmark
    public byte[] jsx4j() {
        return Html.bytes(new FortunesPage(data.next()));
    }

    @Benchmark
    public byte[] jstachio() {
        return jstachio.bytes(FortunesRenderer.of(), data.next());
    }

    @Benchmark
    public byte[] jte() {
        return jte.bytes("fortunes.jte", data.next());
    }
}
