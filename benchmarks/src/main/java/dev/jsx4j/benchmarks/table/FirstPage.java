package dev.jsx4j.benchmarks.table;

import dev.jsx4j.benchmarks.Jte;
import dev.jsx4j.html.Html;
import java.util.Random;

/** Prints one table with the engine that is named, for timing a fresh JVM from outside. */
public final class FirstPage {
    private FirstPage() {}

    public static void main(String[] args) {
        Market market = Market.random(new Random(42), 20);
        System.out.print(
                switch (args[0]) {
                    case "jsx4j" -> Html.string(MarketPages.withEach(market));
                    case "jte" -> Jte.firstString("market.jte", market);
                    case "Thymeleaf" -> new ThymeleafMarket().render(market);
                    // With no engine, what is left is the time to start a JVM and to make the data.
                    default -> market.title();
                });
    }
}
