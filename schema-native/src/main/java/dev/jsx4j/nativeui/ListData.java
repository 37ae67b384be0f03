package dev.jsx4j.nativeui;

import dev.jsx4j.Element;
import dev.jsx4j.spi.CapturedContext;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The {@code data} of a {@code <flatList>}: the items, and how to make the key and the row of each.
 *
 * <pre>{@code
 * <flatList data={ListData.of(tasks, Task::id, task -> <text padding={8}>{task.title()}</text>)}/>
 * }</pre>
 *
 * <p>The functions run on Swing's event thread, only for rows near the view, and may run many times for one item. So
 * they should be quick and change nothing. They see the {@linkplain dev.jsx4j.ContextKey context} in which {@code of}
 * was called.
 *
 * <p>A key tells its row from the others when items are added, removed or reordered. Keys are compared by their
 * {@code toString()}, as the attribute {@code key} is.
 */
public sealed interface ListData permits LazyRows {
    /**
     * Returns a row for each item. The list is copied, so later changes to it show only with the next update.
     *
     * @param <T> the type of the items
     * @throws NullPointerException if an item is {@code null}
     */
    static <T> ListData of(
            List<? extends T> items,
            Function<? super T, ?> keyExtractor,
            Function<? super T, ? extends @Nullable Element<Native>> renderItem) {
        Objects.requireNonNull(keyExtractor, "keyExtractor");
        Objects.requireNonNull(renderItem, "renderItem");
        List<T> copy = List.copyOf(items);
        return of(
                copy.size(), index -> keyExtractor.apply(copy.get(index)), index -> renderItem.apply(copy.get(index)));
    }

    /**
     * Returns a row for each index from 0 to {@code count - 1}, for rows that need their index, or whose items are not
     * in a list.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    static ListData of(
            int count, IntFunction<?> keyExtractor, IntFunction<? extends @Nullable Element<Native>> renderItem) {
        if (count < 0) {
            throw new IllegalArgumentException("The count of rows must not be negative, but is " + count);
        }
        return new LazyRows(
                count,
                Objects.requireNonNull(keyExtractor, "keyExtractor"),
                Objects.requireNonNull(renderItem, "renderItem"),
                CapturedContext.current());
    }
}
