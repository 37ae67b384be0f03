package dev.jsx4j.internal.element;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a shape was checked to be, for each context that it has stood in. Most shapes stand in just one. */
public final class PlanCache {
    /** Data can put a factory's shape in any number of contexts. Past this, the oldest plans make way. */
    private static final int MAX_ENTRIES = 128;

    /** Contexts and their plans in turn, copied on write. A race loses an entry, which is then made again. */
    private volatile Object[] entries = {};

    public @Nullable Object get(Object context) {
        Object[] known = entries;
        for (int i = 0; i < known.length; i += 2) {
            if (known[i] == context) {
                return known[i + 1];
            }
        }
        return null;
    }

    public void put(Object context, Object plan) {
        Object[] known = entries;
        int dropped = known.length < 2 * MAX_ENTRIES ? 0 : 2;
        Object[] grown = Arrays.copyOfRange(known, dropped, known.length + 2);
        grown[grown.length - 2] = context;
        grown[grown.length - 1] = plan;
        entries = grown;
    }
}
