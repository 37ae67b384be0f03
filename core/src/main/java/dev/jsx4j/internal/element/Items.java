package dev.jsx4j.internal.element;

import dev.jsx4j.spi.Sequence;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A flat run of content. It grows only while its element is being made. */
public final class Items extends Sequence {
    /** The room to start with when the number of items is not known. */
    static final int USUAL_SIZE = 8;

    private Object[] items;
    private int size;
    int depth;
    int holeDepth;

    Items(int expectedSize) {
        items = new Object[Math.max(expectedSize, 1)];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Object get(int index) {
        return items[Objects.checkIndex(index, size)];
    }

    /** Adds what {@link Content#of} returned. */
    void add(@Nullable Object content) {
        if (content instanceof Items nested) {
            for (int i = 0; i < nested.size; i++) {
                add(nested.items[i]);
            }
        } else if (content != null) {
            if (content instanceof FilledShape<?> markup) {
                depth = Math.max(depth, markup.depth);
                holeDepth = Math.max(holeDepth, markup.holeDepth);
            }
            if (size == items.length) {
                items = Arrays.copyOf(items, size * 2);
            }
            items[size++] = content;
        }
    }

    /** Returns these items as content: nothing, the only one, or the run. */
    @Nullable
    Object simplified() {
        return size == 0 ? null : size == 1 ? items[0] : this;
    }
}
