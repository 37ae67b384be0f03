package dev.jsx4j.internal.element;

import dev.jsx4j.Component;
import dev.jsx4j.Location;
import dev.jsx4j.internal.Limits;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes an element from a shape and the values of its slots. Whatever could change later, or can be read only once, is
 * read here, so that elements are immutable.
 */
public final class ElementMaker {
    private ElementMaker() {}

    /** Fills a shape. The element keeps the array, in which each value is replaced by the form that it is stored in. */
    public static <H> FilledShape<H> fill(Shape shape, @Nullable Object[] values) {
        if (shape.isBareHole && values.length == 1 && values[0] instanceof Component<?> component) {
            return ofComponent(shape, component);
        }
        return arePlain(shape, values)
                ? new FilledShape<>(shape, values, shape.depth, 1, true)
                : convertAndFill(shape, values);
    }

    /**
     * Makes an element such as {@code <Card/>}. That is just what the component renders, unless the template around it
     * adds something: its host, its class loader with that loader's extensions, or a line for errors.
     */
    @SuppressWarnings("unchecked") // Both shapes have one host.
    private static <H> FilledShape<H> ofComponent(Shape shape, Component<?> component) {
        FilledShape<?> rendered = (FilledShape<?>) Expansion.expand(component, shape.slots[0].location());
        return rendered.shape().isBeside(shape)
                ? (FilledShape<H>) rendered
                : convertAndFill(shape, new Object[] {rendered});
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

    /**
     * Converts the values, and measures how deep they nest. Components are expanded in here, so each call that this makes
     * on the way to one costs stack at every level.
     */
    private static <H> FilledShape<H> convertAndFill(Shape shape, @Nullable Object[] values) {
        Shape.Slot[] slots = shape.slots;
        if (values.length != slots.length) {
            throw new IllegalArgumentException("The shape takes " + slots.length + " values, not " + values.length);
        }
        int depth = shape.depth;
        int holeDepth = 0;
        boolean onlyStringAttributes = true;
        try {
            if (shape.variants != null) {
                readAttributes(slots, values);
                SpreadVariant variant = shape.variants.of(shape, values);
                if (variant != null) {
                    return fill(variant.shape, variant.pick(values));
                }
            }
            for (int i = 0; i < slots.length; i++) {
                if (values[i] instanceof String) {
                    continue;
                }
                Shape.Slot slot = slots[i];
                if (slot.kind() == Shape.SlotKind.CONTENT) {
                    values[i] = HoleContent.of(values[i], slot.location());
                } else if (slot.kind() == Shape.SlotKind.ATTRIBUTE) {
                    values[i] = AttributeValue.of(values[i], slot.location());
                }
                Object stored = values[i];
                onlyStringAttributes &= slot.kind() == Shape.SlotKind.CONTENT || stored instanceof String;
                if (stored instanceof FilledShape<?> markup) {
                    depth = Math.max(depth, slot.depth() + markup.depth);
                    holeDepth = Math.max(holeDepth, markup.holeDepth);
                } else if (stored instanceof Items items) {
                    depth = Math.max(depth, slot.depth() + items.depth);
                    holeDepth = Math.max(holeDepth, items.holeDepth);
                }
                if (depth > Limits.DEPTH || holeDepth >= Limits.HOLE_DEPTH) {
                    throw Limits.tooDeep(slot.location());
                }
            }
        } catch (RuntimeException e) {
            Containers.closeUnread(values, e);
            throw e;
        }
        return new FilledShape<>(shape, values, depth, holeDepth + 1, onlyStringAttributes);
    }

    /** Returns content with no tag around it. */
    public static <H> FilledShape<H> fragment(@Nullable Object content) {
        return fill(Shape.FRAGMENT, new @Nullable Object[] {content});
    }

    /** Returns the content of a hole that holds {@code earlier}, which this method returned, and then {@code more}. */
    public static @Nullable Object appended(@Nullable Object earlier, @Nullable Object more) {
        Object content = HoleContent.of(more, Location.UNKNOWN);
        if (earlier == null) {
            return content;
        }
        Items both = new Items(Items.USUAL_SIZE);
        both.add(earlier);
        both.add(content);
        return both.simplified();
    }

    /** Returns a fragment with the content that {@code toContent} gives for each item. */
    public static <T extends @Nullable Object, H> FilledShape<H> mapped(
            Iterable<T> source, Function<? super T, ? extends @Nullable Object> toContent) {
        Items items = new Items(source instanceof Collection<?> collection ? collection.size() : Items.USUAL_SIZE);
        for (T item : source) {
            items.add(HoleContent.of(toContent.apply(item), Location.UNKNOWN));
        }
        Object content = items.simplified();
        return content == items && items.holeDepth < Limits.HOLE_DEPTH
                ? new FilledShape<>(Shape.FRAGMENT, new Object[] {items}, items.depth, items.holeDepth + 1, true)
                : fragment(content);
    }

    private static void readAttributes(Shape.Slot[] slots, @Nullable Object[] values) {
        for (int i = 0; i < slots.length; i++) {
            if (slots[i].kind() == Shape.SlotKind.SPREAD) {
                values[i] = SpreadEntries.of(values[i], slots[i].location());
            } else if (slots[i].kind() == Shape.SlotKind.ATTRIBUTE) {
                // A spread may override this attribute, and a stream in it would then never be read and closed.
                values[i] = AttributeValue.of(values[i], slots[i].location());
            }
        }
    }
}
