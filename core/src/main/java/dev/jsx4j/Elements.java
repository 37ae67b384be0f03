package dev.jsx4j;

import dev.jsx4j.internal.element.ElementMaker;
import dev.jsx4j.internal.element.FactoryShapes;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes elements from plain Java.
 *
 * <p>Content is whatever a hole takes: text, numbers, characters, enums, {@code java.time} values, {@code URI},
 * {@code UUID}, {@link Trusted}, elements, and any {@code Iterable}, array, {@code Stream} or {@code Optional} of
 * those. {@code null} and booleans give nothing. Anything else throws {@link MarkupException}.
 */
public final class Elements {
    private Elements() {}

    /** Returns a fragment with the content that {@code toContent} gives for each item, in order. */
    public static <T extends @Nullable Object, H> Element<H> each(
            Iterable<T> items, Function<? super T, ? extends @Nullable Object> toContent) {
        Objects.requireNonNull(items, "each() got null in place of its items");
        return ElementMaker.mapped(items, toContent);
    }

    /** Returns a fragment with the content that {@code toContent} gives for each item, in order. */
    public static <T extends @Nullable Object, H> Element<H> each(
            T[] items, Function<? super T, ? extends @Nullable Object> toContent) {
        Objects.requireNonNull(items, "each() got null in place of its items");
        return each(Arrays.asList(items), toContent);
    }

    /** Returns the content with no element around it, as {@code <>...</>} does. */
    public static <H> Element<H> fragment(@Nullable Object... content) {
        return ElementMaker.fragment(single(content));
    }

    /**
     * Returns a host element by its name. Every value counts as data unless it is {@link Trusted}, and a {@code null}
     * attribute is left out. The names are checked when the element is rendered.
     *
     * <p>This reaches every tag of the host, its raw ones too, so prefer markup or the host's typed factories.
     */
    public static <H> Element<H> create(
            Class<H> host,
            String tag,
            Map<String, ? extends @Nullable Object> attributes,
            @Nullable Object... content) {
        return FactoryShapes.create(host, tag, attributes, single(content));
    }

    /** A lone {@code null} argument arrives as no array at all. */
    private static @Nullable Object single(@Nullable Object @Nullable [] content) {
        return content != null && content.length == 1 ? content[0] : content;
    }
}
