package dev.jsx4j;

import dev.jsx4j.internal.element.ElementMaker;
import dev.jsx4j.internal.element.FactoryShapes;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Loops for templates, and ways to make elements in plain Java.
 *
 * <pre>{@code
 * import static dev.jsx4j.Elements.each;
 *
 * Element<Memo> list = <list>{each(names, name -> <item>{name}</item>)}</list>;
 * }</pre>
 *
 * <p>Where these methods take <em>content</em>, they take whatever a hole in a template does:
 *
 * <ul>
 *   <li>text, numbers, characters, enums, {@code java.time} values, {@code URI}, {@code UUID} and {@link Trusted};
 *   <li>elements;
 *   <li>any {@code Iterable}, array, {@code Stream} or {@code Optional} of these;
 *   <li>{@code null} and booleans, which give nothing.
 * </ul>
 *
 * <p>Anything else throws {@link MarkupException}. A loop runs at once, so later changes to its items do not change the
 * element.
 */
public final class Elements {
    /**
     * Gives the content for an item and its position.
     *
     * @param <T> the type of the items
     */
    @FunctionalInterface
    public interface Indexed<T extends @Nullable Object> {
        /** Returns the content for the item at {@code index}, which counts from 0. */
        @Nullable
        Object apply(T item, int index);
    }

    private Elements() {}

    /**
     * Returns the content that {@code toContent} gives for each item, in order and with no tag around it:
     * {@code each(names, name -> <item>{name}</item>)}. To skip an item, return {@code null} for it.
     */
    public static <T extends @Nullable Object, H> Element<H> each(
            Iterable<T> items, Function<? super T, ? extends @Nullable Object> toContent) {
        return ElementMaker.mapped(present(items), toContent);
    }

    /** Returns a fragment with the content that {@code toContent} gives for each item, in order. */
    public static <T extends @Nullable Object, H> Element<H> each(
            T[] items, Function<? super T, ? extends @Nullable Object> toContent) {
        return each(Arrays.asList(present(items)), toContent);
    }

    /**
     * Returns a fragment with the content that {@code toContent} gives for each key and value, in the map's order:
     * {@code each(prices, (name, price) -> ...)}.
     */
    public static <K extends @Nullable Object, V extends @Nullable Object, H> Element<H> each(
            Map<K, V> items, BiFunction<? super K, ? super V, ? extends @Nullable Object> toContent) {
        return ElementMaker.mapped(
                present(items).entrySet(), entry -> toContent.apply(entry.getKey(), entry.getValue()));
    }

    /** Returns a fragment with the content that {@code toContent} gives for each item, in order. */
    public static <H> Element<H> each(int[] items, IntFunction<? extends @Nullable Object> toContent) {
        return eachIndexBelow(present(items).length, i -> toContent.apply(items[i]));
    }

    /** Returns a fragment with the content that {@code toContent} gives for each item, in order. */
    public static <H> Element<H> each(long[] items, LongFunction<? extends @Nullable Object> toContent) {
        return eachIndexBelow(present(items).length, i -> toContent.apply(items[i]));
    }

    /** Returns a fragment with the content that {@code toContent} gives for each item, in order. */
    public static <H> Element<H> each(double[] items, DoubleFunction<? extends @Nullable Object> toContent) {
        return eachIndexBelow(present(items).length, i -> toContent.apply(items[i]));
    }

    /** Returns a fragment with the content that {@code toContent} gives for each item, in order. */
    public static <H> Element<H> each(float[] items, Function<? super Float, ? extends @Nullable Object> toContent) {
        return eachIndexBelow(present(items).length, i -> toContent.apply(items[i]));
    }

    /** Returns a fragment with the content that {@code toContent} gives for each item, in order. */
    public static <H> Element<H> each(short[] items, Function<? super Short, ? extends @Nullable Object> toContent) {
        return eachIndexBelow(present(items).length, i -> toContent.apply(items[i]));
    }

    /** Returns a fragment with the content that {@code toContent} gives for each item, in order. */
    public static <H> Element<H> each(byte[] items, Function<? super Byte, ? extends @Nullable Object> toContent) {
        return eachIndexBelow(present(items).length, i -> toContent.apply(items[i]));
    }

    /** Returns a fragment with the content that {@code toContent} gives for each item, in order. */
    public static <H> Element<H> each(char[] items, Function<? super Character, ? extends @Nullable Object> toContent) {
        return eachIndexBelow(present(items).length, i -> toContent.apply(items[i]));
    }

    /** Returns a fragment with the content that {@code toContent} gives for each item, in order. */
    public static <H> Element<H> each(
            boolean[] items, Function<? super Boolean, ? extends @Nullable Object> toContent) {
        return eachIndexBelow(present(items).length, i -> toContent.apply(items[i]));
    }

    /**
     * Returns the content that {@code toContent} gives for each item and its index, which counts from 0:
     * {@code eachIndexed(names, (name, i) -> <item>{i + 1}. {name}</item>)}.
     *
     * <p>This is not an overload of {@code each}, because that would make {@code each(names, String::toUpperCase)}
     * ambiguous.
     */
    public static <T extends @Nullable Object, H> Element<H> eachIndexed(
            Iterable<T> items, Indexed<? super T> toContent) {
        int[] next = {0};
        Function<T, @Nullable Object> numbered = item -> toContent.apply(item, next[0]++);
        return ElementMaker.mapped(present(items), numbered);
    }

    /** Returns the content that {@code toContent} gives for each item and its index, which counts from 0. */
    public static <T extends @Nullable Object, H> Element<H> eachIndexed(T[] items, Indexed<? super T> toContent) {
        return eachIndexBelow(present(items).length, i -> toContent.apply(items[i], i));
    }

    /** Returns the content with no element around it, as {@code <>...</>} does. */
    public static <H> Element<H> fragment(@Nullable Object... content) {
        return ElementMaker.fragment(single(content));
    }

    /**
     * Returns an element whose tag is known only at run time.
     *
     * <pre>{@code
     * Element<Memo> heading = Elements.create(Memo.class, "heading", Map.of("level", 1), title);
     * }</pre>
     *
     * <p>Every value counts as data unless it is {@link Trusted}, and a {@code null} attribute is left out. The element
     * is checked against the schema only when it is rendered.
     *
     * <p>This can make any tag of the host, even one that writes raw output. So prefer markup or the host's
     * {@code Tags} class.
     */
    public static <H> Element<H> create(
            Class<H> host,
            String tag,
            Map<String, ? extends @Nullable Object> attributes,
            @Nullable Object... content) {
        return FactoryShapes.create(host, tag, attributes, single(content));
    }

    private static <H> Element<H> eachIndexBelow(int count, IntFunction<? extends @Nullable Object> toContent) {
        Iterable<Integer> indexes = IntStream.range(0, count)::iterator;
        return ElementMaker.mapped(indexes, toContent::apply);
    }

    private static <T> T present(T items) {
        return Objects.requireNonNull(items, "each() got null in place of its items");
    }

    /** A lone {@code null} argument arrives as no array at all. */
    private static @Nullable Object single(@Nullable Object @Nullable [] content) {
        return content != null && content.length == 1 ? content[0] : content;
    }
}
