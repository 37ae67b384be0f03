package dev.jsx4j.internal.json;

import dev.jsx4j.Location;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An unmodifiable JSON array that knows where it and its items stand. */
public final class JsonArray extends AbstractList<@Nullable Object> {
    private final @Nullable AsciiJson unread;

    /** These two are {@code null} until {@link #unread} is read. A race only reads it twice. */
    private volatile @Nullable List<@Nullable Object> items;

    private @Nullable Positions positions;

    JsonArray(List<@Nullable Object> items, Positions positions) {
        this.unread = null;
        this.positions = positions;
        this.items = items;
    }

    /** Makes an array that is read on first use, by a reader that stands at its start. */
    JsonArray(AsciiJson unread) {
        this.unread = unread;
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
        items();
        return Objects.requireNonNull(positions);
    }

    private List<@Nullable Object> items() {
        List<@Nullable Object> known = items;
        if (known == null) {
            JsonArray read = (JsonArray) Objects.requireNonNull(unread).readPart();
            positions = read.positions;
            items = known = read.items();
        }
        return known;
    }
}
