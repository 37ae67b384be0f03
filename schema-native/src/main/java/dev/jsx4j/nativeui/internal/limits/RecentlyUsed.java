package dev.jsx4j.nativeui.internal.limits;

import java.util.LinkedHashMap;
import java.util.Map;

/** A map for a cache. When it is full, a new entry pushes out the one that was used longest ago. Not thread-safe. */
public final class RecentlyUsed<K, V> extends LinkedHashMap<K, V> {
    private static final long serialVersionUID = 1;

    private final int capacity;

    public RecentlyUsed(int capacity) {
        super(16, 0.75f, true);
        this.capacity = capacity;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return size() > capacity;
    }
}
