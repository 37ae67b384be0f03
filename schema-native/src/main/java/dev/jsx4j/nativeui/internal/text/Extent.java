package dev.jsx4j.nativeui.internal.text;

/**
 * Which characters of a paragraph one line shows: those from {@code start} to {@code end}, without those from {@code
 * cutStart} to {@code cutEnd}, which an ellipsis replaces. "0123456789" shown as "01...89" is 0, 2, 8, 10.
 */
record Extent(int start, int cutStart, int cutEnd, int end, boolean hasEllipsis) {
    static Extent whole(int start, int end) {
        return new Extent(start, end, end, end, false);
    }

    /** Returns where a boundary between two of the paragraph's characters lies among those that the line shows. */
    int offsetOf(int index) {
        int within = Math.max(start, Math.min(end, index));
        return within <= cutStart ? within - start : cutStart - start + (within < cutEnd ? 0 : 1 + within - cutEnd);
    }

    /** Returns whether it shows any character of a range. */
    boolean shows(int from, int to) {
        return Math.max(from, start) < Math.min(to, cutStart) || Math.max(from, cutEnd) < Math.min(to, end);
    }
}
