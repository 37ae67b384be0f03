package dev.jsx4j.internal.json;

import dev.jsx4j.Location;
import java.util.Arrays;

/** Where an object or array starts, and where each of its members does. Packed, as a large file has millions. */
final class Positions {
    private final String file;
    private int[] linesAndColumns = new int[6];
    private int length;

    Positions(String file, int line, int column) {
        this.file = file;
        add(line, column);
    }

    void add(int line, int column) {
        if (length == linesAndColumns.length) {
            linesAndColumns = Arrays.copyOf(linesAndColumns, length * 2);
        }
        linesAndColumns[length++] = line;
        linesAndColumns[length++] = column;
    }

    Location start() {
        return member(-1);
    }

    Location member(int index) {
        return new Location(file, linesAndColumns[2 * index + 2], linesAndColumns[2 * index + 3]);
    }
}
