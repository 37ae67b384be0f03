package dev.jsx4j.internal.element;

import org.jspecify.annotations.Nullable;

/**
 * What a {@link Shape} knows of a plan of its own: the kind of place that it was checked for. Places and plans belong to
 * the checker, a layer above this one. Most shapes stand in just one kind of place, so their plans form a chain, which a
 * render follows with fewer steps than a map or an array would take.
 */
public abstract class CachedPlan {
    /** Data can put a factory's shape in any number of places. Past this, the chain starts afresh. */
    private static final int MAX_LENGTH = 128;

    final Object place;

    /** These two are set before the plan is published. */
    @Nullable
    CachedPlan older;

    private int length = 1;

    protected CachedPlan(Object place) {
        this.place = place;
    }

    void putBefore(@Nullable CachedPlan chain) {
        if (chain != null && chain.length < MAX_LENGTH) {
            older = chain;
            length = chain.length + 1;
        }
    }
}
