package dev.jsx4j.benchmarks.table;

import dev.jsx4j.html.Html;
import java.util.Random;

/** Prints one table with the engine that is named, for timing a fresh JVM from outside. */
public final class FirstPage {
    private FirstPage() {}

    public static void main(String[] args) {
        Market market = Market.random(new Random(42), 20);
        System.out.print(
                args[0].equals("jsx4j")
                        ? Html.string(MarketPages.withEach(market))
                        : new ThymeleafMarket().render(market));
    }
}
