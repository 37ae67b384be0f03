package dev.jsx4j.internal.element;

import dev.jsx4j.spi.Sequence;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The content of a hole that holds several things, such as the rows that {@code each} gives. It grows only while its
 * element is being made.
 */
public final class Items extends Sequence {
    /** The room to start with when the number of items is not known. */
    static final int USUAL_SIZE = 8;

    /**
     * A longer run of items that is added to this one is referred to, and not copied. Otherwise a loop that does
     * {@code all = fragment(all, next)} would copy everything in each round.
     */
    private static final int LONGEST_COPIED_RUN = 32;

    /** The items, or if {@link #refersToRuns}, items and further {@code Items}. */
    private Object[] pieces;

    private int pieceCount;
    private int size;
    private boolean refersToRuns;

    /** All the items in one array. It is made on the first read, and only if {@link #refersToRuns}. */
    private volatile Object @Nullable [] flattened;

    /** The greatest {@link FilledShape#depth} among the items. */
    int depth;

    /** The greatest {@link FilledShape#holeDepth} among the items. */
    int holeDepth;

    /** Whether each item is markup that {@link FilledShape#isLike} the first. */
    private boolean areAlike = true;

    Items(int expectedSize) {
        pieces = new Object[Math.max(expectedSize, 1)];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Object get(int index) {
        return (refersToRuns ? flattened() : pieces)[Objects.checkIndex(index, size)];
    }

    /**
     * Returns the first item if all are markup of one shape with the same kinds of value, as a table's rows mostly are.
     * What follows from the shape and those kinds can then be worked out once for all.
     */
    public @Nullable FilledShape<?> sampleOfAll() {
        return areAlike && pieces[0] instanceof FilledShape<?> first ? first : null;
    }

    /** Adds what {@link HoleContent#of} returned. */
    void add(@Nullable Object content) {
        if (content instanceof FilledShape<?> markup) {
            depth = Math.max(depth, markup.depth);
            holeDepth = Math.max(holeDepth, markup.holeDepth);
            addPiece(markup, 1);
        } else if (content instanceof Items run) {
            addRun(run);
        } else if (content != null) {
            addPiece(content, 1);
        }
    }

    /** Returns these items as a hole's content: {@code null} if there is none, the only one, or this object. */
    @Nullable
    Object simplified() {
        return size == 0 ? null : pieceCount == 1 ? pieces[0] : this;
    }

    /** Returns the first item without flattening the rest. */
    Object first() {
        Object first = this;
        while (first instanceof Items run) {
            first = run.pieces[0];
        }
        return first;
    }

    private void addRun(Items run) {
        depth = Math.max(depth, run.depth);
        holeDepth = Math.max(holeDepth, run.holeDepth);
        if (run.size > LONGEST_COPIED_RUN) {
            refersToRuns = true;
            addPiece(run, run.size);
        } else {
            for (int i = 0; i < run.size; i++) {
                addPiece(run.pieces[i], 1);
            }
        }
    }

    private void addPiece(Object piece, int itemCount) {
        if (pieceCount == pieces.length) {
            pieces = Arrays.copyOf(pieces, pieceCount * 2);
        }
        pieces[pieceCount++] = piece;
        areAlike = areAlike && piece instanceof FilledShape<?> markup && markup.isLike((FilledShape<?>) pieces[0]);
        size = Math.addExact(size, itemCount);
    }

    private Object[] flattened() {
        Object[] all = flattened;
        if (all == null) {
            all = flatten();
            flattened = all;
        }
        return all;
    }

    /** Fills the array from its end, with a stack of its own, since runs nest as deep as the loop that made them. */
    private Object[] flatten() {
        Object[] all = new Object[size];
        int unfilled = size;
        Deque<Object> pending = new ArrayDeque<>();
        pending.push(this);
        while (!pending.isEmpty()) {
            Object piece = pending.pop();
            if (piece instanceof Items run) {
                for (int i = 0; i < run.pieceCount; i++) {
                    pending.push(run.pieces[i]);
                }
            } else {
                all[--unfilled] = piece;
            }
        }
        return all;
    }
}
