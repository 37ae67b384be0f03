package dev.jsx4j.slack.internal.read;

import dev.jsx4j.Location;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.form.Style;
import dev.jsx4j.spi.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads rich text, with inline markup wherever that gives the same pieces. */
record RichTextReader(ElementReader elements) {
    private static final List<String> LEAVES = List.of("@inline", "@rich");
    private static final Set<String> TEXT_KEYS = Set.of("type", "text", "style");

    List<Object> read(PayloadMember member, List<?> items) {
        if (member.field().kind() == Kind.LEAVES) {
            return leaves(member, items);
        } else if (items.size() == 1
                && is(items.get(0), "rich_text_section", Set.of("type", "elements"))
                && items.get(0) instanceof Map<?, ?> section
                && section.get("elements") instanceof List<?> pieces
                && !pieces.isEmpty()) {
            return leaves(member, pieces);
        }
        List<Object> content = new ArrayList<>();
        items.forEach(item -> content.addAll(elements.child(member.field().selectors(), item, member)));
        return content;
    }

    private List<Object> leaves(PayloadMember member, List<?> pieces) {
        boolean takesStyles = !"rich_text_preformatted".equals(member.form().type);
        List<Object> content = new ArrayList<>();
        // Bare texts in the same style would be joined.
        List<Style> previous = null;
        for (Object piece : pieces) {
            List<Style> styles = piece instanceof Map<?, ?> object ? stylesOf(object) : null;
            List<Object> bare = styles != null && (styles.isEmpty() || takesStyles) && piece instanceof Map<?, ?> object
                    ? bare(object, styles, previous)
                    : null;
            content.addAll(bare != null ? bare : elements.child(LEAVES, piece, member));
            previous = bare != null && is(piece, "text", TEXT_KEYS) ? styles : null;
        }
        return content;
    }

    private static @Nullable List<Object> bare(Map<?, ?> piece, List<Style> styles, @Nullable List<Style> previous) {
        Location location = Json.locate(piece);
        if (!(piece.get("text") instanceof String text) || text.isEmpty()) {
            return null;
        }
        List<Object> content;
        if (is(piece, "text", TEXT_KEYS) && !styles.equals(previous)) {
            content = ElementDraft.lines(text, location);
        } else if (is(piece, "link", Set.of("type", "text", "style", "url"))
                && piece.get("url") instanceof String url) {
            content = List.of(new ElementDraft("a", location).set("href", url).add(List.of(text)));
        } else {
            return null;
        }
        for (int i = styles.size() - 1; i >= 0; i--) {
            content = List.of(new ElementDraft(styles.get(i).tag(), location).add(content));
        }
        return content;
    }

    /** Returns the tags that give a piece's style, or null if it has a flag that none gives. */
    private static @Nullable List<Style> stylesOf(Map<?, ?> piece) {
        if (!(piece.get("style") instanceof Map<?, ?> flags)) {
            return piece.containsKey("style") ? null : List.of();
        }
        List<Style> styles = Arrays.stream(Style.values())
                .filter(style -> Boolean.TRUE.equals(flags.get(style.flag())))
                .toList();
        return !styles.isEmpty() && styles.size() == flags.size() ? styles : null;
    }

    private static boolean is(@Nullable Object value, String type, Set<String> mostKeys) {
        return value instanceof Map<?, ?> object
                && type.equals(object.get("type"))
                && mostKeys.containsAll(object.keySet());
    }
}
