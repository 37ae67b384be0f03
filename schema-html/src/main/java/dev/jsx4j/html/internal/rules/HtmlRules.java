package dev.jsx4j.html.internal.rules;

import dev.jsx4j.spi.Rule;
import java.util.List;

/** The checks that the schema files cannot state. docs/html-schema.md lists them. */
public final class HtmlRules {
    private HtmlRules() {}

    public static List<Rule> rules() {
        return List.of(
                new LiteralFormatRule(), new ConditionalAttributeRule(), new ByElementRule(), new AccessibilityRule());
    }
}
