package dev.jsx4j.html.internal.rules;

import dev.jsx4j.Problem;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The checks that the schema files cannot state. docs/html-schema.md lists them. */
public final class HtmlRules {
    private HtmlRules() {}

    public static List<Rule> rules() {
        return List.of(
                new NamesakeRule(),
                new LiteralFormatRule(),
                new ConditionalAttributeRule(),
                new InteractiveContentRule(),
                new StructureRule(),
                new ImageRule(),
                new SourceRule(),
                new ImageMapRule(),
                new LinkRule(),
                new MetaRule(),
                new ScriptRule(),
                new InputRule(),
                new SelectRule(),
                new FormControlRule(),
                new RoleRule(),
                new AriaAttributeRule(),
                new UnsafeDataRule());
    }

    public static List<Rule> untrustedTreeRules() {
        return List.of(new UntrustedTreeRule());
    }

    public static Map<String, Predicate<String>> formats() {
        return Format.byName();
    }

    /** Checks what only a whole document can show. */
    public static void checkDocument(List<Node> document, Consumer<Problem> problems) {
        DocumentCheck.run(document, problems);
    }
}
