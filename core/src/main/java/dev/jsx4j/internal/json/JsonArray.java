package dev.jsx4j.internal.json;

import dev.jsx4j.Location;
import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An unmodifiable JSON array that knows where it and its items stand. */
public final class JsonArray extends AbstractList<@Nullable Object> {
    private final List<@Nullable Object> items;
    private final Positions positions;

    JsonArray(List<@Nullable Object> items, Positions positions) {
        this.items = items;
        this.positions = positions;
    }

    public Location location() {
        return positions.start();
    }

    public Location location(int index) {
        return positions.member(index);
    }

    @Override
    public @Nullable Object get(int index) {
        return items.get(index);
    }

    @Override
    public int size() {
        return items.size();
    }
}
