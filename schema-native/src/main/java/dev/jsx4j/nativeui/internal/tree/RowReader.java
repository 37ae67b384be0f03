package dev.jsx4j.nativeui.internal.tree;

import dev.jsx4j.nativeui.internal.yoga.Conformance;
import dev.jsx4j.nativeui.internal.yoga.Size;
import dev.jsx4j.spi.Schema;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Makes and checks the rows of a {@code <flatList>} one at a time, as they come near the view. */
public record RowReader(Schema schema, RowSource source) {
    /** A row that has moved farther than this many rows counts as gone, which bounds the time of an update. */
    private static final int FARTHEST_SEARCH = 100_000;

    public int count() {
        return source.count();
    }

    /**
     * Returns one row, for a list that is this wide and has this layout mode.
     *
     * @throws RuntimeException if the row is refused, or the application's code throws
     */
    public Snapshot read(int index, Map<String, Picture> knownPictures, int width, Conformance conformance) {
        return Snapshot.of(schema, source.row(index), knownPictures, new Size(width, Float.NaN), conformance);
    }

    /** Returns the key of a row, or an empty one if the application's code throws, which making the row reports. */
    public String keyOrEmpty(int index) {
        try {
            return source.key(index);
        } catch (RuntimeException e) {
            return "";
        }
    }

    /**
     * Finds rows of earlier data among these. It looks outward from where they were, so it reads many keys only if a
     * row has gone.
     *
     * @param keys the keys of the earlier rows, by index
     * @return the new index of each row that is still there, by its old index
     */
    public NavigableMap<Integer, Integer> find(NavigableMap<Integer, String> keys) {
        NavigableMap<Integer, Integer> found = new TreeMap<>();
        Map<String, Integer> moved = new HashMap<>();
        keys.forEach((index, key) -> {
            if (index < count() && key.equals(keyOrEmpty(index))) {
                found.put(index, index);
            } else {
                moved.putIfAbsent(key, index);
            }
        });
        long origin = moved.isEmpty() ? 0 : Math.min(count(), Collections.min(moved.values()));
        for (long distance = 0; !moved.isEmpty() && distance < Math.min(count(), FARTHEST_SEARCH); distance++) {
            for (long index : new long[] {origin + distance, origin - distance - 1}) {
                Integer old = index >= 0 && index < count() ? moved.remove(keyOrEmpty((int) index)) : null;
                if (old != null) {
                    found.put(old, (int) index);
                }
            }
        }
        return found;
    }
}
