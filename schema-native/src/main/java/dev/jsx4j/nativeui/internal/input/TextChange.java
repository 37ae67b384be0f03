package dev.jsx4j.nativeui.internal.input;

/** The smallest edit between two texts: at {@code start}, {@code removed} characters give way to {@code inserted}. */
record TextChange(int start, int removed, String inserted) {
    static TextChange between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        // Two emoji often share one half of their surrogate pairs, which must stay whole.
        head -= head > 0 && Character.isHighSurrogate(before.charAt(head - 1)) ? 1 : 0;
        tail -= tail > 0 && Character.isLowSurrogate(before.charAt(before.length() - tail)) ? 1 : 0;
        return new TextChange(head, before.length() - head - tail, after.substring(head, after.length() - tail));
    }
}
