package dev.jsx4j.benchmarks.table;

import dev.jsx4j.benchmarks.Words;
import io.jstach.jstache.JStache;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The data of the table. */
@JStache(path = "templates/market.mustache")
public record Market(String title, List<Stock> stocks) {
    /** One row. */
    public record Stock(int rank, String symbol, String name, String url, double price, double change, double ratio) {
        public String stripe() {
            return rank % 2 == 0 ? "even" : "odd";
        }

        public String trend() {
            return change < 0 ? "down" : "up";
        }
    }

    public static Market random(Random random, int rows) {
        return new Market(
                Words.text(random, 2),
                IntStream.rangeClosed(1, rows)
                        .mapToObj(rank -> stock(random, rank))
                        .toList());
    }

    private static Stock stock(Random random, int rank) {
        String symbol = Words.code(random, 4);
        return new Stock(
                rank,
                symbol,
                Words.text(random, 3),
                "https://example.com/stocks/" + symbol,
                random.nextInt(100, 90_000) / 100.0,
                random.nextInt(-900, 900) / 100.0,
                random.nextInt(-1200, 1200) / 100.0);
    }
}
