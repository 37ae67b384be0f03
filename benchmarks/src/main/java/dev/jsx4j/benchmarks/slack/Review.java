package dev.jsx4j.benchmarks.slack;

import dev.jsx4j.benchmarks.Words;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The data of the message. A header, a summary, three blocks for each of six changes: 20 blocks. */
record Review(String title, String summary, List<Change> changes) {
    record Change(String id, String title, String url, String author, String status, int comments) {}

    static Review random(Random random) {
        return new Review(
                Words.text(random, 3),
                Words.text(random, 10),
                IntStream.range(0, 6).mapToObj(index -> change(random, index)).toList());
    }

    private static Change change(Random random, int index) {
        String id = Words.code(random, 5) + index;
        return new Change(
                id,
                Words.text(random, 5),
                "https://example.com/changes/" + id,
                Words.text(random, 2),
                random.nextBoolean() ? "ready" : "waiting",
                random.nextInt(40));
    }
}
