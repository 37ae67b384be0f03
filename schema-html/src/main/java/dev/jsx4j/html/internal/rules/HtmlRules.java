package dev.jsx4j.html.internal.rules;

import dev.jsx4j.Problem;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The checks that the schema file cannot state. */
public final class HtmlRules {
    private HtmlRules() {}

    public static List<Rule> rules() {
        return List.of();
    }

    public static List<Rule> untrustedTreeRules() {
        return List.of();
    }

    public static Map<String, Predicate<String>> formats() {
        return Map.of();
    }

    /** Checks what only a whole document can show. */
    public static void checkDocument(List<Node> document, Consumer<Problem> problems) {}
}
