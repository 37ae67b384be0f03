package dev.jsx4j.internal.json;

import dev.jsx4j.Location;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An unmodifiable JSON array that knows where it and its items stand. */
public final class JsonArray extends AbstractList<@Nullable Object> {
    /** A reader that stands at this array's start, or {@code null} if the array was read with its positions. */
    private final @Nullable AsciiJson source;

    /** These two are {@code null} until they are read from {@link #source}. A race only reads them twice. */
    private volatile @Nullable List<@Nullable Object> items;

    private volatile @Nullable Positions positions;

    JsonArray(List<@Nullable Object> items, Positions positions) {
        this.source = null;
        this.positions = positions;
        this.items = items;
    }

    JsonArray(AsciiJson source) {
        this.source = source;
    }

    public Location location() {
        return positions().start();
    }

    public Location location(int index) {
        return positions().member(index);
    }

    @Override
    public @Nullable Object get(int index) {
        return items().get(index);
    }

    @Override
    public int size() {
        return items().size();
    }

    private Positions positions() {
        Positions known = positions;
        if (known == null) {
            positions = known = ((JsonArray) Objects.requireNonNull(source).readWithPositions()).positions();
        }
        return known;
    }

    private List<@Nullable Object> items() {
        List<@Nullable Object> known = items;
        if (known == null) {
            items = known = Objects.requireNonNull(source).readItems();
        }
        return known;
    }
}
