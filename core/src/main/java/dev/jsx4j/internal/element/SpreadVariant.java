package dev.jsx4j.internal.element;

import dev.jsx4j.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A shape in which each spread has been replaced by the attributes that it gave. If {@code rest} holds an id and a
 * title, <code>&lt;box {...rest}&gt;</code> becomes <code>&lt;box id={} title={}&gt;</code>.
 */
final class SpreadVariant {
    /** Where a value comes from: a slot of the original shape, or one entry of the spread in that slot. */
    private record Source(int slot, int entry) {}

    final Shape shape;
    /** The source of each slot of the new shape. */
    private final List<Source> sources = new ArrayList<>();

    /** Makes the variant for the spreads among {@code values}. It keeps their names, and none of their data. */
    SpreadVariant(Shape original, @Nullable Object[] values) {
        this.shape = new Shape(original.host(), original.origin(), parts(original.parts(), values));
    }

    /** Takes the values for the original shape's slots, and returns the values for the new shape's. */
    @Nullable
    Object[] pick(@Nullable Object[] values) {
        @Nullable Object[] picked = new Object[sources.size()];
        for (int i = 0; i < picked.length; i++) {
            Source source = sources.get(i);
            Object value = values[source.slot()];
            picked[i] = value instanceof SpreadEntries spread ? spread.value(source.entry()) : value;
        }
        return picked;
    }

    private List<Shape.Part> parts(List<Shape.Part> parts, @Nullable Object[] values) {
        List<Shape.Part> replaced = new ArrayList<>();
        for (Shape.Part part : parts) {
            if (part instanceof Shape.Tag tag) {
                List<Shape.Setting> settings = settings(tag, values);
                replaced.add(new Shape.Tag(tag.name(), settings, parts(tag.children(), values), tag.location()));
            } else if (part instanceof Shape.Hole hole) {
                replaced.add(new Shape.Hole(slotFor(new Source(hole.slot(), 0)), hole.location()));
            } else {
                replaced.add(part);
            }
        }
        return replaced;
    }

    private List<Shape.Setting> settings(Shape.Tag tag, @Nullable Object[] values) {
        Map<String, Supplier<Shape.Setting>> byName = new LinkedHashMap<>();
        for (Shape.Setting setting : tag.settings()) {
            if (setting instanceof Shape.Literal literal) {
                byName.put(literal.name(), () -> literal);
            } else if (setting instanceof Shape.Bound bound) {
                byName.put(bound.name(), bind(bound.name(), new Source(bound.slot(), 0), bound.location()));
            } else if (setting instanceof Shape.Spread spread && values[spread.slot()] instanceof SpreadEntries given) {
                for (int i = 0; i < given.size(); i++) {
                    String name = given.name(i);
                    if (given.value(i) == null) {
                        byName.remove(name);
                    } else if (given.allowance(i) != null) {
                        Shape.Literal allowance =
                                new Shape.Literal(name, String.valueOf(given.allowance(i)), spread.location());
                        byName.put(name, () -> allowance);
                    } else {
                        byName.put(name, bind(name, new Source(spread.slot(), i), spread.location()));
                    }
                }
            }
        }
        List<Shape.Setting> settings = new ArrayList<>();
        byName.values().forEach(setting -> settings.add(setting.get()));
        return settings;
    }

    /** Puts off numbering the slot, since a later setting of the same name may yet replace this one. */
    private Supplier<Shape.Setting> bind(String name, Source source, Location location) {
        return () -> new Shape.Bound(name, slotFor(source), location);
    }

    private int slotFor(Source source) {
        sources.add(source);
        return sources.size() - 1;
    }
}
