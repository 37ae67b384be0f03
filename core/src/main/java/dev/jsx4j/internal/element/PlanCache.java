package dev.jsx4j.internal.element;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The plans of one shape, one for each kind of place that the shape has been checked in. Most shapes stand in just one.
 * Places and plans belong to the checker, a layer above this one, so here they are plain objects.
 */
public final class PlanCache {
    /** Data can put a factory's shape in any number of enclosures. Past this, the oldest plans make way. */
    private static final int MAX_ENTRIES = 128;

    /** Enclosures and their plans in turn, copied on write. A race loses an entry, which is then made again. */
    private volatile Object[] entries = {};

    public @Nullable Object get(Object enclosure) {
        Object[] known = entries;
        for (int i = 0; i < known.length; i += 2) {
            if (known[i] == enclosure) {
                return known[i + 1];
            }
        }
        return null;
    }

    public void put(Object enclosure, Object plan) {
        Object[] known = entries;
        int dropped = known.length < 2 * MAX_ENTRIES ? 0 : 2;
        Object[] grown = Arrays.copyOfRange(known, dropped, known.length + 2);
        grown[grown.length - 2] = enclosure;
        grown[grown.length - 1] = plan;
        entries = grown;
    }
}
