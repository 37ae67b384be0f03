package dev.jsx4j.internal.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What a shape with spreads comes down to once their names are known. One spread nearly always gives the same few sets
 * of names, so each set gets a shape with named attributes, which is checked and prepared once like any other.
 */
final class SpreadVariants {
    // Names may come from data. Past these, a shape keeps its spreads, which are then merged in each render.
    private static final int MAX_VARIANTS = 64;
    private static final int MAX_KEY_LENGTH = 128;

    private enum Mark {
        /** The name before is taken back. */
        IS_NULL,
        END_OF_SPREAD
    }

    private final Map<List<Object>, SpreadVariant> byNames = new ConcurrentHashMap<>();

    /** Returns the variant for values whose spreads have been read, or {@code null} if there is to be none. */
    @Nullable
    SpreadVariant of(Shape shape, @Nullable Object[] values) {
        List<Object> key = new ArrayList<>();
        for (Object value : values) {
            if (value instanceof Spreads spread) {
                for (int i = 0; i < spread.size(); i++) {
                    key.add(spread.name(i));
                    if (spread.value(i) == null) {
                        key.add(Mark.IS_NULL);
                    }
                }
                key.add(Mark.END_OF_SPREAD);
            }
        }
        SpreadVariant known = byNames.get(key);
        return known != null || key.size() > MAX_KEY_LENGTH || byNames.size() >= MAX_VARIANTS
                ? known
                : byNames.computeIfAbsent(key, names -> new SpreadVariant(shape, values));
    }
}
