package dev.jsx4j.internal.element;

import dev.jsx4j.Trusted;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tag of an element as a plain tree, made with no schema and no check. It serves {@code toString()} and tests, which
 * must be able to look at an element that its host would refuse.
 *
 * @param attributes the attributes that are set, with spreads merged, in their JSON form
 * @param content further tags, and a {@code String} for each run of text
 */
public record UncheckedTag(String name, Map<String, Object> attributes, List<Object> content) {
    /** Returns the top-level tags and texts of an element. */
    public static List<Object> contentOf(FilledShape<?> markup) {
        return new ContentReader().addParts(markup.shape().parts(), markup).finish();
    }

    /** Returns tags and texts as a template would spell them, on one line. */
    public static String markupOf(List<?> content) {
        boolean isOneTag = content.size() == 1 && content.get(0) instanceof UncheckedTag;
        StringBuilder markup = new StringBuilder();
        (isOneTag ? (UncheckedTag) content.get(0) : new UncheckedTag("", Map.of(), List.copyOf(content))).print(markup);
        return markup.toString();
    }

    /** Returns the tags among the content. */
    public List<UncheckedTag> tags() {
        return content.stream()
                .filter(UncheckedTag.class::isInstance)
                .map(UncheckedTag.class::cast)
                .toList();
    }

    /** Returns the text in this tag, at any depth. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (Object child : content) {
            text.append(child instanceof UncheckedTag tag ? tag.text() : child);
        }
        return text.toString();
    }

    private void print(StringBuilder out) {
        out.append('<').append(name);
        attributes.forEach((attribute, value) -> {
            out.append(' ').append(attribute);
            if (value instanceof String text) {
                out.append("=\"")
                        .append(text.replace("&", "&amp;").replace("\"", "&quot;"))
                        .append('"');
            } else if (!value.equals(true)) {
                out.append("={").append(value).append('}');
            }
        });
        if (content.isEmpty() && !name.isEmpty()) {
            out.append("/>");
            return;
        }
        out.append('>');
        for (Object child : content) {
            if (child instanceof UncheckedTag tag) {
                tag.print(out);
            } else {
                out.append(escaped(child.toString()));
            }
        }
        out.append("</").append(name).append('>');
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("{", "&#123;")
                .replace("}", "&#125;");
    }

    /** Collects the content of one tag, joining neighbouring texts. */
    private static final class ContentReader {
        private final List<Object> content = new ArrayList<>();
        private final StringBuilder run = new StringBuilder();

        ContentReader addParts(List<Shape.Part> parts, FilledShape<?> markup) {
            for (Shape.Part part : parts) {
                if (part instanceof Shape.Tag tag) {
                    endRun();
                    List<Object> inner =
                            new ContentReader().addParts(tag.children(), markup).finish();
                    content.add(new UncheckedTag(tag.name(), attributesOf(tag, markup), inner));
                } else if (part instanceof Shape.Text text) {
                    run.append(text.text());
                } else if (part instanceof Shape.Hole hole) {
                    addValue(markup.value(hole.slot()));
                }
            }
            return this;
        }

        List<Object> finish() {
            endRun();
            return content;
        }

        private void addValue(@Nullable Object value) {
            if (value instanceof FilledShape<?> inner) {
                addParts(inner.shape().parts(), inner);
            } else if (value instanceof Items items) {
                for (int i = 0; i < items.size(); i++) {
                    addValue(items.get(i));
                }
            } else if (value != null) {
                run.append(value);
            }
        }

        private void endRun() {
            if (!run.isEmpty()) {
                content.add(run.toString());
                run.setLength(0);
            }
        }

        private static Map<String, Object> attributesOf(Shape.Tag tag, FilledShape<?> markup) {
            Map<String, Object> attributes = new LinkedHashMap<>();
            for (Shape.Setting setting : tag.settings()) {
                if (setting instanceof Shape.Literal literal) {
                    set(attributes, literal.name(), literal.value());
                } else if (setting instanceof Shape.Bound bound) {
                    set(attributes, bound.name(), markup.value(bound.slot()));
                } else if (markup.value(((Shape.Spread) setting).slot()) instanceof SpreadEntries entries) {
                    entries.forEach((name, stored) -> set(attributes, name, stored));
                }
            }
            return attributes;
        }

        private static void set(Map<String, Object> attributes, String name, @Nullable Object stored) {
            if (stored == null) {
                attributes.remove(name);
            } else {
                attributes.put(name, stored instanceof Trusted text ? text.text() : AttributeValue.jsonForm(stored));
            }
        }
    }
}
