package dev.jsx4j.nativeui.internal.tree;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.nativeui.internal.limits.NativeCodes;
import dev.jsx4j.nativeui.internal.limits.NativeLimits;
import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.spi.Sequence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns checked markup into specs. It reads core's plans and not its nodes, because only a plan shows which hole an
 * element came from, and {@link Spec#slot} needs that.
 */
final class SpecReader {
    final Map<String, Picture> pictures = new HashMap<>();
    private final Schema schema;
    private final Map<String, Picture> knownPictures;
    private final List<Problem> problems;
    /** The run of text that is being read. */
    private final StringBuilder words = new StringBuilder();

    private int elements;

    SpecReader(Schema schema, Map<String, Picture> knownPictures, List<Problem> problems) {
        this.schema = schema;
        this.knownPictures = knownPictures;
        this.problems = problems;
    }

    List<SpecContent> content(List<Plan.Part> parts, Markup<?> markup) {
        List<SpecContent> content = new ArrayList<>(parts.size());
        addParts(parts, markup, 0, content);
        endWords(content);
        return content;
    }

    private void addParts(List<Plan.Part> parts, Markup<?> markup, int outerSlot, List<SpecContent> content) {
        for (int i = 0; i < parts.size(); i++) {
            Plan.Part part = parts.get(i);
            int slot = 31 * outerSlot + i + 1;
            if (part instanceof Plan.Text text) {
                words.append(text.text());
            } else if (part instanceof Plan.Tag tag) {
                endWords(content);
                content.add(spec(tag, markup, slot));
            } else if (part instanceof Plan.Hole hole) {
                addValue(hole, hole.value(markup), slot, content);
            }
        }
    }

    private void addValue(Plan.Hole hole, @Nullable Object value, int slot, List<SpecContent> content) {
        if (value instanceof Sequence items) {
            for (int i = 0; i < items.size(); i++) {
                addValue(hole, items.get(i), slot, content);
            }
        } else if (value instanceof Markup<?> markup) {
            addParts(hole.planOf(markup).parts(), markup, slot, content);
        } else if (value != null) {
            words.append(value);
        }
    }

    private void endWords(List<SpecContent> content) {
        if (!words.isEmpty()) {
            content.add(new SpecContent.TextRun(words.toString()));
            words.setLength(0);
        }
    }

    private Spec spec(Plan.Tag tag, Markup<?> markup, int slot) {
        if (++elements > NativeLimits.ELEMENTS) {
            throw new MarkupException(new Problem(
                    tag.location(),
                    NativeCodes.TOO_LARGE,
                    "there are more than " + NativeLimits.ELEMENTS + " elements to show",
                    "Show a long list in a <flatList>."));
        }
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Object> handlers = new HashMap<>();
        for (Plan.Binding binding : tag.bindings(markup)) {
            Object value = binding.value(markup);
            if (value != null) {
                boolean isHandler = Objects.requireNonNull(binding.definition()).javaType() != null;
                (isHandler ? handlers : values)
                        .put(binding.name(), value instanceof Trusted text ? text.text() : value);
            }
        }
        String kind = tag.definition().id();
        Attributes attributes = new Attributes(values);
        boolean closed = kind.equals("modal") && !attributes.flag("visible", true);
        return new Spec(
                kind,
                tag.name(),
                slot,
                attributes,
                handlers.isEmpty() ? Map.of() : handlers,
                closed ? List.of() : content(tag.children(), markup),
                kind.equals("image") ? picture(attributes.text("src", ""), handlers, tag.location()) : null,
                handlers.get("data") instanceof RowSource rows ? new RowReader(schema, rows) : null,
                tag.location());
    }

    private Picture picture(String src, Map<String, Object> handlers, Location location) {
        Picture picture = pictures.computeIfAbsent(
                src, path -> Objects.requireNonNullElseGet(knownPictures.get(path), () -> Pictures.read(path)));
        if (picture instanceof Picture.Failed failed && !handlers.containsKey("onError")) {
            problems.add(new Problem(location, failed.code(), failed.message(), failed.advice()));
        }
        return picture;
    }
}
