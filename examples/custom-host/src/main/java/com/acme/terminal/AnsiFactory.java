package com.acme.terminal;

import dev.jsx4j.Element;
import dev.jsx4j.spi.Factory;
import dev.jsx4j.spi.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The renderer. It meets only elements that the schema has accepted, so it checks nothing itself. */
final class AnsiFactory implements Factory<String> {
    private static final List<String> COLORS = List.of("red", "green", "yellow", "blue");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final int BAR_WIDTH = 10;

    static String render(Schema schema, Element<?> element) {
        return String.join("", schema.fold(element, new AnsiFactory()));
    }

    @Override
    public String create(String tag, Map<String, Object> attributes, List<String> children) {
        String content = String.join("", children);
        return switch (tag) {
            case "heading" -> styled(4, content, 24) + "\n";
            case "line", "item" -> content + "\n";
            case "list" -> list(children, Boolean.TRUE.equals(attributes.get("numbered")));
            case "bold" -> styled(1, content, 22);
            case "color" -> styled(31 + COLORS.indexOf(attributes.get("name")), content, 39);
            case "progress" -> bar(count(attributes, "done"), count(attributes, "total"));
            default -> content;
        };
    }

    /** Text may be data, and a control character in it could recolour the screen or forge a line. */
    @Override
    public String text(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    private static String styled(int on, String content, int off) {
        return "\033[" + on + "m" + content + "\033[" + off + "m";
    }

    private static String list(List<String> items, boolean numbered) {
        StringBuilder list = new StringBuilder();
        for (int i = 0; i < items.size(); i++) {
            list.append(numbered ? (i + 1) + ". " : "- ").append(items.get(i));
        }
        return list.toString();
    }

    private static String bar(long done, long total) {
        int filled = total == 0 ? BAR_WIDTH : (int) (BAR_WIDTH * done / total);
        return "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "]";
    }

    private static long count(Map<String, Object> attributes, String name) {
        return ((Number) Objects.requireNonNull(attributes.get(name))).longValue();
    }
}
