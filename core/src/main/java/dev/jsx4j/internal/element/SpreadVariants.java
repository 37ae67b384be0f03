package dev.jsx4j.internal.element;

import dev.jsx4j.Trusted;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * What a shape with spreads comes down to once their names are known. One spread nearly always gives the same few sets
 * of names, so each set gets a shape with named attributes, which is checked and prepared once like any other.
 */
final class SpreadVariants {
    // Names may come from data. Past these limits a shape keeps its spreads, which are then merged in each render.
    private static final int MAX_VARIANTS = 64;
    private static final int MAX_KEY_LENGTH = 128;

    /**
     * After this many sets of names have found the cache full, it is emptied, so that the sets now in use get a turn.
     * Making a variant costs more than merging once, so the cache is not emptied at the first miss.
     */
    private static final int MISSES_BEFORE_EMPTYING = 16 * MAX_VARIANTS;

    /** What a key holds beside names. */
    private enum Mark {
        /** Follows a name whose value is {@code null}, which removes an earlier attribute of that name. */
        IS_NULL,
        END_OF_SPREAD
    }

    private final Map<List<Object>, SpreadVariant> byNames = new ConcurrentHashMap<>();
    private final AtomicInteger misses = new AtomicInteger();

    /** Returns the variant for the {@link SpreadEntries} among {@code values}, or {@code null} if it is past a limit. */
    @Nullable
    SpreadVariant of(Shape shape, @Nullable Object[] values) {
        List<Object> key = keyOf(values);
        SpreadVariant known = byNames.get(key);
        if (known != null) {
            return known;
        } else if (key.size() <= MAX_KEY_LENGTH && hasRoom()) {
            return byNames.computeIfAbsent(key, names -> new SpreadVariant(shape, values));
        }
        // Only a shape can hold an allowance, so a spread with one gets a variant even if it cannot be kept.
        return key.stream().anyMatch(Trusted.class::isInstance) ? new SpreadVariant(shape, values) : null;
    }

    private boolean hasRoom() {
        if (byNames.size() >= MAX_VARIANTS && misses.incrementAndGet() >= MISSES_BEFORE_EMPTYING) {
            misses.set(0);
            byNames.clear();
        }
        return byNames.size() < MAX_VARIANTS;
    }

    private static List<Object> keyOf(@Nullable Object[] values) {
        List<Object> key = new ArrayList<>();
        for (Object value : values) {
            if (value instanceof SpreadEntries spread) {
                for (int i = 0; i < spread.size(); i++) {
                    key.add(spread.name(i));
                    Object mark = spread.value(i) == null ? Mark.IS_NULL : spread.allowance(i);
                    if (mark != null) {
                        key.add(mark);
                    }
                }
                key.add(Mark.END_OF_SPREAD);
            }
        }
        return key;
    }
}
