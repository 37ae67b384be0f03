package dev.jsx4j.internal.element;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Limits;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes elements. Everything that could change or be read only once is read here, so that elements are immutable. */
public final class Values {
    private Values() {}

    /** Fills a shape, and keeps the array. */
    public static <H> FilledShape<H> fill(Shape shape, @Nullable Object[] values) {
        return arePlain(shape, values)
                ? new FilledShape<>(shape, values, shape.depth, 1, true)
                : convertAndFill(shape, values);
    }

    /** Most values need no converting. The test is kept apart so that it is small enough for the JVM to inline. */
    private static boolean arePlain(Shape shape, @Nullable Object[] values) {
        if (values.length != shape.slots.length || shape.variants != null) {
            return false;
        }
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (!(value instanceof String
                    || (isPlainContent(value) && shape.slots[i].kind() == Shape.SlotKind.CONTENT))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPlainContent(@Nullable Object value) {
        return value == null || value instanceof Integer || value instanceof Double || value instanceof Long;
    }

    private static <H> FilledShape<H> convertAndFill(Shape shape, @Nullable Object[] values) {
        Shape.Slot[] slots = shape.slots;
        if (values.length != slots.length) {
            throw new IllegalArgumentException("The shape takes " + slots.length + " values, not " + values.length);
        }
        if (shape.variants != null) {
            readSpreads(slots, values);
            SpreadVariant variant = shape.variants.of(shape, values);
            if (variant != null) {
                return fill(variant.shape, variant.pick(values));
            }
        }
        int depth = shape.depth;
        int holeDepth = 0;
        boolean onlyStringAttributes = true;
        for (int i = 0; i < slots.length; i++) {
            if (values[i] instanceof String) {
                continue;
            }
            Shape.Slot slot = slots[i];
            Object kept = kept(values[i], slot);
            values[i] = kept;
            onlyStringAttributes &= slot.kind() == Shape.SlotKind.CONTENT;
            if (kept instanceof FilledShape<?> markup) {
                depth = Math.max(depth, slot.depth() + markup.depth);
                holeDepth = Math.max(holeDepth, markup.holeDepth);
            } else if (kept instanceof Items items) {
                depth = Math.max(depth, slot.depth() + items.depth);
                holeDepth = Math.max(holeDepth, items.holeDepth);
            }
            if (depth > Limits.DEPTH || holeDepth >= Limits.HOLE_DEPTH) {
                throw tooDeep(slot.location());
            }
        }
        return new FilledShape<>(shape, values, depth, holeDepth + 1, onlyStringAttributes);
    }

    public static <H> FilledShape<H> fragment(@Nullable Object content) {
        return fill(Shape.FRAGMENT, new @Nullable Object[] {content});
    }

    public static <T extends @Nullable Object, H> FilledShape<H> mapped(
            Iterable<T> source, Function<? super T, ? extends @Nullable Object> toContent) {
        Items items = new Items(source instanceof Collection<?> collection ? collection.size() : Items.USUAL_SIZE);
        for (T item : source) {
            items.add(Content.of(toContent.apply(item), Location.UNKNOWN));
        }
        return fragment(items.simplified());
    }

    private static void readSpreads(Shape.Slot[] slots, @Nullable Object[] values) {
        for (int i = 0; i < slots.length; i++) {
            if (slots[i].kind() == Shape.SlotKind.SPREAD) {
                values[i] = Spreads.of(values[i], slots[i].location());
            }
        }
    }

    private static @Nullable Object kept(@Nullable Object value, Shape.Slot slot) {
        return switch (slot.kind()) {
            case CONTENT -> Content.of(value, slot.location());
            case ATTRIBUTE -> AttributeValues.frozen(value, slot.location());
            case SPREAD -> value;
        };
    }

    public static MarkupException tooDeep(Location location) {
        return new MarkupException(new Problem(
                location,
                Codes.TOO_DEEP,
                "this is nested more than " + Limits.DEPTH + " deep",
                "Put the pieces side by side, as in a list."));
    }
}
