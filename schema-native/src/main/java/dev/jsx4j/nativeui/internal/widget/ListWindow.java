package dev.jsx4j.nativeui.internal.widget;

import java.util.Map;
import java.util.NavigableMap;

/**
 * Decides which rows of a list are made, and where the view is among them.
 *
 * <p>The position is kept as an anchor: "row 5,000 starts 12 pixels above the view". So nothing is stored for rows
 * that are not made, and what is on the screen stays still when the rows above it change. Only the scroll bar needs the
 * height of the other rows, and for that it takes the mean of those seen.
 */
final class ListWindow {
    /** The column that holds the header, the rows that are made, and the footer. */
    interface Column {
        /** Makes and lays out the rows from {@code first} to before {@code end}. It may keep a few others too. */
        void layOut(int first, int end);

        int height();

        int topOf(int row);

        int bottomOf(int row);

        /** Returns how many rows it holds that come before this one. */
        int rowsBefore(int row);
    }

    /** Anchors that are no row: the top of the header, and the bottom of the footer. */
    private static final int START = -1;

    private static final int END = -2;

    private static final int FIRST_ROWS = 8;
    private static final int LEAST_MARGIN = 200;

    /** Bounds the work if very many rows in a row have no height. */
    private static final int MOST_ROWS = 5_000;

    /** Keeps the estimated height of all rows within the {@code int} of a scroll bar. */
    private static final double TALLEST_LIST = 1e9;

    /** How much each new sight of some rows moves the mean height. */
    private static final double LEARNING_RATE = 0.02;

    private final Column column;
    private int count;
    private int first;
    private int end;
    private int anchor = START;

    /** How far below the top of the view the anchor is. */
    private int anchorY;

    /** How far below the top of the column the view starts. */
    private int top;

    /** How far below the top of the whole list the view starts. 0 away from the top asks for a new estimate. */
    private int position;

    private int totalHeight;
    private int headerHeight;
    private int viewHeight;
    private double meanHeight = Double.NaN;

    ListWindow(Column column) {
        this.column = column;
    }

    int first() {
        return first;
    }

    int end() {
        return end;
    }

    int top() {
        return top;
    }

    int position() {
        return position;
    }

    int totalHeight() {
        return totalHeight;
    }

    /** Goes to a value of the scroll bar: exactly if it is near, and else to the row that is probably there. */
    void scrollTo(int value) {
        if (value == 0) {
            showStart();
        } else if (value >= totalHeight - viewHeight) {
            showEnd();
        } else if (Math.abs(value - position) <= 2 * viewHeight + LEAST_MARGIN || count == 0) {
            anchorY -= value - position;
        } else if (value <= headerHeight) {
            showStart();
            anchorY = -value;
        } else {
            int row = (int) Math.min(count - 1, (value - headerHeight) / rowHeight());
            showRow(row);
            anchorY = (int) Math.round(headerHeight + row * rowHeight() - value);
        }
        position = value;
    }

    void showStart() {
        jump(START, 0);
    }

    void showEnd() {
        jump(END, count - 1);
    }

    void showRow(int row) {
        jump(row, row);
    }

    /**
     * Takes new data, and keeps the view on the same rows. It follows the first row in view that still has the same
     * row after it. A row that has moved away alone, as a ticked task does, thus does not take the view along.
     *
     * @param moved the new index of each row that was made and is still there, by its old index
     */
    void follow(int newCount, NavigableMap<Integer, Integer> moved) {
        int before = anchor;
        int distance = 0;
        for (int row = Math.max(0, anchor); anchor >= 0 && row < end; row++) {
            Integer now = moved.get(row);
            Map.Entry<Integer, Integer> next = moved.higherEntry(row);
            if (now != null && (row == count - 1 || (next != null && next.getValue() == now + 1))) {
                anchorY += column.topOf(row) - column.topOf(anchor);
                anchor = now;
                distance = now - row;
                break;
            }
        }
        count = newCount;
        first = (int) Math.max(0, Math.min(count, (long) first + distance));
        end = (int) Math.max(first, Math.min(count, (long) end + distance));
        if (anchor >= count || anchor == END) {
            jump(count == 0 ? START : END, count - 1);
        }
        position = anchor == before && distance == 0 ? position : 0;
    }

    /** Makes the rows that a view of this height needs, with a margin above and below, and drops those far from it. */
    void fill(int height) {
        viewHeight = height;
        int margin = Math.max(LEAST_MARGIN, height / 2);
        if (first == end) {
            end = Math.min(count, FIRST_ROWS);
        }
        do {
            layOut();
        } while (grow(margin));
        anchorToView();
        if (trim(2 * margin)) {
            layOut();
        }
        estimate();
    }

    private void jump(int newAnchor, int nearRow) {
        anchor = newAnchor;
        anchorY = 0;
        position = 0;
        if (nearRow < first || nearRow >= end) {
            first = Math.max(0, nearRow);
            end = Math.min(count, first + 1);
        }
    }

    private void layOut() {
        column.layOut(first, end);
        int lowestTop = column.height() - viewHeight;
        top = anchor == END ? lowestTop : (anchor == START ? 0 : column.topOf(anchor)) - anchorY;
        top = end == count ? Math.min(top, lowestTop) : top;
        top = first == 0 ? Math.max(top, 0) : top;
    }

    /** Returns whether more rows are needed. At most it doubles them, since the next may be much higher than these. */
    private boolean grow(int margin) {
        int made = end - first;
        if (made == 0 || made >= MOST_ROWS) {
            return false;
        }
        int most = Math.max(FIRST_ROWS, made);
        int above = Math.min(Math.min(most, first), rowsFor(column.topOf(first) - (top - margin)));
        int below =
                Math.min(Math.min(most, count - end), rowsFor(top + viewHeight + margin - column.bottomOf(end - 1)));
        first -= above;
        end += below;
        return above + below > 0;
    }

    private int rowsFor(int pixels) {
        return (int) Math.ceil(Math.max(0, pixels) / meanOfMade());
    }

    /** At the very top the anchor is the start, so that rows that are added there come into view. */
    private void anchorToView() {
        if (first == 0 && (count == 0 || top <= column.topOf(0))) {
            anchor = START;
            anchorY = -top;
            return;
        }
        anchor = first;
        while (anchor < end - 1 && column.bottomOf(anchor) <= top) {
            anchor++;
        }
        anchorY = column.topOf(anchor) - top;
    }

    private boolean trim(int margin) {
        int made = end - first;
        while (first < anchor && column.bottomOf(first) < top - margin) {
            first++;
        }
        while (end - 1 > Math.max(first, anchor) && column.topOf(end - 1) > top + viewHeight + margin) {
            end--;
        }
        return end - first < made;
    }

    private void estimate() {
        if (count > 0) {
            double seen = meanOfMade();
            meanHeight = Double.isNaN(meanHeight) ? seen : meanHeight + LEARNING_RATE * (seen - meanHeight);
            headerHeight = first == 0 ? column.topOf(0) : headerHeight;
        }
        int unmadeAbove = first - column.rowsBefore(first);
        int unmadeBelow = count - column.rowsBefore(count) - unmadeAbove;
        if (unmadeAbove == 0 || position <= top) {
            position = top + heightOf(unmadeAbove);
        }
        totalHeight = position - top + column.height() + heightOf(unmadeBelow);
    }

    private int heightOf(int rows) {
        return rows == 0 ? 0 : (int) Math.max(1, Math.round(rows * rowHeight()));
    }

    private double rowHeight() {
        return Math.min(meanHeight, TALLEST_LIST / count);
    }

    /** Returns the mean distance from the top of one row to the top of the next, which includes any gap. */
    private double meanOfMade() {
        int last = end - 1;
        double height = last == first
                ? column.bottomOf(first) - column.topOf(first)
                : (double) (column.topOf(last) - column.topOf(first)) / (last - first);
        return Math.max(1, height);
    }
}
