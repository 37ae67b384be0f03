package dev.jsx4j.benchmarks.table;

import io.jstach.jstache.JStache;
import java.util.List;

/** The data of the table, with its numbers already turned into strings. */
@JStache(path = "templates/market.mustache")
public record FormattedMarket(String title, List<Stock> stocks) {
    /** One row. */
    public record Stock(
            String rank,
            String symbol,
            String name,
            String url,
            String price,
            String change,
            String ratio,
            String stripe,
            String trend) {}

    public static FormattedMarket of(Market market) {
        return new FormattedMarket(
                market.title(),
                market.stocks().stream()
                        .map(stock -> new Stock(
                                String.valueOf(stock.rank()),
                                stock.symbol(),
                                stock.name(),
                                stock.url(),
                                String.valueOf(stock.price()),
                                String.valueOf(stock.change()),
                                String.valueOf(stock.ratio()),
                                stock.stripe(),
                                stock.trend()))
                        .toList());
    }
}
