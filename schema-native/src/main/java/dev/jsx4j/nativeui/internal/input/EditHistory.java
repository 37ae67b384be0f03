package dev.jsx4j.nativeui.internal.input;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The earlier texts of a field, for undo and redo. It keeps whole texts and not Swing's edits, because the application
 * may refuse or rewrite each edit, and undo must lead back to texts that it accepted.
 */
final class EditHistory {
    private static final int MOST_STEPS = 100;

    private final Deque<String> earlier = new ArrayDeque<>();
    private final Deque<String> later = new ArrayDeque<>();

    /** The text that the last undo or redo led to. Redo is possible only while the field still has it. */
    private String arrivedAt = "";

    /** The last edit, if the next one may belong to the same step. */
    private @Nullable TextChange open;

    /** Notes an edit by the user. Typing a word, or holding Backspace, is one step. */
    void edited(String before, String after) {
        TextChange change = TextChange.between(before, after);
        if (open == null || !continues(open, change)) {
            push(before);
        }
        open = change.removed() + change.inserted().length() == 1 || isTyping(change) ? change : null;
    }

    /** Returns the text to go back to, if there is one. */
    Optional<String> undo(String current) {
        if (!current.equals(arrivedAt)) {
            later.clear();
        }
        // An edit that was refused left a step that changes nothing.
        while (current.equals(earlier.peek())) {
            earlier.pop();
        }
        if (earlier.isEmpty()) {
            return Optional.empty();
        }
        later.push(current);
        return arriveAt(earlier.pop());
    }

    /** Returns the text that the last undo took back, unless the user has changed the text since. */
    Optional<String> redo(String current) {
        if (later.isEmpty() || !current.equals(arrivedAt)) {
            return Optional.empty();
        }
        push(current);
        return arriveAt(later.pop());
    }

    void clear() {
        earlier.clear();
        later.clear();
        open = null;
    }

    private Optional<String> arriveAt(String text) {
        arrivedAt = text;
        open = null;
        return Optional.of(text);
    }

    private void push(String text) {
        if (earlier.size() == MOST_STEPS) {
            earlier.removeLast();
        }
        earlier.push(text);
    }

    private static boolean continues(TextChange last, TextChange next) {
        if (isTyping(next)) {
            return isTyping(last)
                    && !next.inserted().isBlank()
                    && next.removed() == 0
                    && next.start() == last.start() + last.inserted().length();
        }
        return next.removed() == 1
                && next.inserted().isEmpty()
                && last.inserted().isEmpty()
                && Math.abs(last.start() - next.start()) <= 1;
    }

    /** One character, which may replace a selection. */
    private static boolean isTyping(TextChange change) {
        return change.inserted().codePoints().count() == 1;
    }
}
