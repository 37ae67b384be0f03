package dev.jsx4j.benchmarks.catalog;

import dev.jsx4j.benchmarks.Words;
import io.jstach.jstache.JStache;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The data of the page: 20 shelves of 3 cards, each with a link and a badge, which makes 200 components. */
@JStache(path = "templates/catalog.mustache")
public record Catalog(String title, List<Shelf> shelves) {
    /** A group of products. */
    public record Shelf(String heading, List<Product> products) {}

    /** What a card shows. */
    public record Product(String sku, String name, String url, String image, String summary, String tone, int left) {}

    static Catalog random(Random random) {
        return new Catalog(
                Words.text(random, 2),
                Stream.generate(() -> shelf(random)).limit(20).toList());
    }

    private static Shelf shelf(Random random) {
        return new Shelf(
                Words.text(random, 2),
                Stream.generate(() -> product(random)).limit(3).toList());
    }

    private static Product product(Random random) {
        String sku = Words.code(random, 6);
        return new Product(
                sku,
                Words.text(random, 3),
                "https://example.com/products/" + sku + "?from=catalog&page=" + random.nextInt(9),
                "/images/" + sku + ".jpg",
                Words.text(random, 8),
                random.nextBoolean() ? "badge plenty" : "badge scarce",
                random.nextInt(500));
    }
}
