package dev.jsx4j.benchmarks.catalog;

import dev.jsx4j.benchmarks.Jstachio;
import dev.jsx4j.benchmarks.Jte;
import dev.jsx4j.benchmarks.Rotation;
import dev.jsx4j.html.Html;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A page of 200 nested components, to UTF-8. */
@State(Scope.Thread)
public class Components {
    private final Rotation<Catalog> data = new Rotation<>(16, Catalog::random);
    private final Jstachio jstachio = new Jstachio();
    private final Jte jte = new Jte();

    @Benchmark
    public byte[] jsx4j() {
        return Html.bytes(new CatalogPage(data.next()));
    }

    @Benchmark
    public byte[] jsx4jLenient() {
        return Html.lenient().bytes(new CatalogPage(data.next()));
    }

    @Benchmark
    public byte[] jsx4jMethods() {
        return Html.bytes(CatalogMethods.Page(data.next()));
    }

    @Benchmark
    public byte[] jsx4jContext() {
        return Html.bytes(new CatalogWithContext(data.next()));
    }

    @Benchmark
    public byte[] jstachio() {
        return jstachio.bytes(CatalogRenderer.of(), data.next());
    }

    @Benchmark
    public byte[] jte() {
        return jte.bytes("catalog.jte", data.next());
    }
}
