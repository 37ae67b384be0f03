package dev.jsx4j.cli.data;

import dev.jsx4j.Location;
import dev.jsx4j.internal.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stands in a data file: its path, such as {@code stories[0].title}, and its line.
 *
 * @param step the key or the index that leads here from {@code parent}
 */
record DataPath(@Nullable DataPath parent, Object step, Location location) {
    static DataPath root(Location location) {
        return new DataPath(null, "", location);
    }

    DataPath child(Object step, Location location) {
        return new DataPath(this, step, location);
    }

    /** Returns the subject of a sentence, such as {@code 'stories[0].title'}. */
    @Override
    public String toString() {
        return parent == null ? "the data" : "'" + path() + "'";
    }

    private String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        if (step instanceof String key && key.matches("[\\p{L}_$][\\p{L}\\d_$]{0,99}")) {
            return above.isEmpty() ? key : above + "." + key;
        }
        return above + "[" + Wording.quote(step) + "]";
    }
}
