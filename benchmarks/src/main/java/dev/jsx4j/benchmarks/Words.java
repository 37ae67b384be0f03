package dev.jsx4j.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** Made-up text: mostly ASCII, with now and then something to escape or to encode. */
public final class Words {
    private static final List<String> PLAIN = List.of(
            "Northern",
            "Atlas",
            "Harbor",
            "Copper",
            "Summit",
            "Meadow",
            "Vector",
            "Lantern",
            "Granite",
            "Orchard",
            "Signal",
            "Pioneer",
            "Cascade",
            "Works",
            "Systems",
            "Foods",
            "Energy",
            "Holdings",
            "Labs",
            "Freight");
    private static final List<String> AWKWARD = List.of("&", "R&D", "<new>", "Café", "Zürich");

    private Words() {}

    public static String text(Random random, int words) {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < words; i++) {
            List<String> source = random.nextInt(20) == 0 ? AWKWARD : PLAIN;
            text.add(source.get(random.nextInt(source.size())));
        }
        return text.toString();
    }

    public static String code(Random random, int letters) {
        StringBuilder code = new StringBuilder();
        random.ints(letters, 'A', 'Z' + 1).forEach(code::appendCodePoint);
        return code.toString();
    }
}
