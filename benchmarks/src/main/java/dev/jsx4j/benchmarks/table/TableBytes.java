package dev.jsx4j.benchmarks.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.benchmarks.Jstachio;
import dev.jsx4j.benchmarks.Jte;
import dev.jsx4j.benchmarks.Rotation;
import dev.jsx4j.html.Html;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A table of 20 rows with 60 doubles, to UTF-8. */
@State(Scope.Thread)
public class TableBytes {
    private final Rotation<Market> markets = new Rotation<>(64, random -> Market.random(random, 20));
    private final Jstachio jstachio = new Jstachio();
    private final Jte jte = new Jte();
    private final HandWrittenMarket handWritten = new HandWrittenMarket();
    private final HtmlFlowMarket htmlFlow = new HtmlFlowMarket();
    private final ThymeleafMarket thymeleaf = new ThymeleafMarket();

    @Benchmark
    public byte[] jsx4j() {
        return Html.bytes(MarketPages.withEach(markets.next()));
    }

    @Benchmark
    public byte[] jsx4jStreamMap() {
        return Html.bytes(MarketPages.withStream(markets.next()));
    }

    @Benchmark
    public byte[] jsx4jSpread() {
        return Html.bytes(MarketPages.withSpread(markets.next()));
    }

    @Benchmark
    public byte[] jsx4jFactories() {
        return Html.bytes(FactoryMarket.page(markets.next()));
    }

    @Benchmark
    public byte[] jstachio() {
        return jstachio.bytes(MarketRenderer.of(), markets.next());
    }

    @Benchmark
    public byte[] jte() {
        return jte.bytes("market.jte", markets.next());
    }

    @Benchmark
    public byte[] handWritten() {
        return handWritten.render(markets.next());
    }

    @Benchmark
    public byte[] htmlFlow() {
        return htmlFlow.render(markets.next()).getBytes(UTF_8);
    }

    @Benchmark
    public byte[] j2html() {
        return J2htmlMarket.render(markets.next()).getBytes(UTF_8);
    }

    @Benchmark
    public byte[] thymeleaf() {
        return thymeleaf.render(markets.next()).getBytes(UTF_8);
    }
}
