package dev.jsx4j.nativeui.internal.input;

import java.awt.EventQueue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Settles between what the user types and the {@code value} that the application gives.
 *
 * <p>An edit that no update answers is refused, and the value is put back. But an application may also answer late,
 * from another thread, and putting the value back meanwhile would drop keys. So how long to wait for an answer depends
 * on how this field was last answered.
 */
final class ControlledValue {
    private static final int EDITS_REMEMBERED = 64;
    private static final int PATIENCE_MILLIS = 1000;

    /** When the application answers an edit. */
    private enum Pace {
        UNKNOWN,
        IN_HANDLER,
        LATE
    }

    private final InputDocument document;
    private final Timer patience = new Timer(PATIENCE_MILLIS, event -> putBack());

    /** What {@code onChangeText} has been told and {@code value} has not yet repeated, oldest first. */
    private final Deque<String> unanswered = new ArrayDeque<>();

    private @Nullable String value;
    private Pace pace = Pace.UNKNOWN;
    private boolean inHandler;
    private boolean wasPutBack;

    ControlledValue(InputDocument document) {
        this.document = document;
        patience.setRepeats(false);
    }

    /** Takes the value of an update. {@code null} leaves the text to the user. */
    void set(@Nullable String next) {
        boolean isNew = !Objects.equals(next, value);
        boolean answers = isNew && next != null && unanswered.contains(next);
        value = next;
        if (inHandler) {
            pace = Pace.IN_HANDLER;
        } else if (answers) {
            pace = Pace.LATE;
        }
        if (answers && !inHandler) {
            showEditsAfter(Objects.requireNonNull(next));
            return;
        }
        if (next != null) {
            // Undo must not bring the text of one record into the next.
            boolean isUnasked = !inHandler && (unanswered.isEmpty() || wasPutBack);
            if (isUnasked && !next.equals(document.text())) {
                document.history.clear();
            }
            document.show(next);
        }
        unanswered.clear();
        patience.stop();
    }

    /** Tells the application of an edit, and sees to it that the value comes back if no update follows. */
    void report(String text, Consumer<String> handler) {
        if (unanswered.size() == EDITS_REMEMBERED) {
            unanswered.remove();
        }
        unanswered.add(text);
        wasPutBack = false;
        inHandler = true;
        try {
            handler.accept(text);
        } finally {
            inHandler = false;
            awaitAnswer();
        }
    }

    private void awaitAnswer() {
        if (value == null || unanswered.isEmpty()) {
            return;
        }
        switch (pace) {
            case IN_HANDLER -> putBack();
            case UNKNOWN ->
                EventQueue.invokeLater(() -> {
                    if (pace == Pace.UNKNOWN) {
                        putBack();
                    }
                });
            case LATE -> patience.restart();
        }
    }

    /** A late answer to one edit does not undo those that the user has made since. */
    private void showEditsAfter(String answered) {
        String latest = unanswered.getLast();
        String oldest;
        do {
            oldest = unanswered.remove();
        } while (!oldest.equals(answered));
        document.show(latest);
        wasPutBack = false;
        awaitAnswer();
    }

    private void putBack() {
        if (value != null && !unanswered.isEmpty() && !document.isComposing()) {
            wasPutBack = true;
            document.show(value);
        }
    }
}
