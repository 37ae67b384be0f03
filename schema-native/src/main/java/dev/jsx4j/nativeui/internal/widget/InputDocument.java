package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.limits.NativeLimits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.regex.Pattern;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.PlainDocument;
import org.jspecify.annotations.Nullable;

/** The text of a {@code <textInput>}. It filters what is typed, and settles who wins between the user and {@code value}. */
final class InputDocument extends PlainDocument {
    private static final int EDITS_REMEMBERED = 64;
    private static final Map<String, Pattern> REFUSED = Map.of(
            "number-pad", Pattern.compile("[^0-9]"),
            "decimal-pad", Pattern.compile("[^0-9.,]"),
            "numeric", Pattern.compile("[^0-9.,+-]"),
            "phone-pad", Pattern.compile("[^0-9+*#() -]"),
            "email-address", Pattern.compile("\\s"),
            "url", Pattern.compile("\\s"));

    private final Widget widget;
    /** What onChangeText has been told and {@code value} has not yet repeated, oldest first. */
    private final Deque<String> unanswered = new ArrayDeque<>();

    private String lastValue = "";
    private boolean editing;
    private boolean showingValue;

    InputDocument(Widget widget) {
        this.widget = widget;
    }

    String text() {
        try {
            return getText(0, getLength());
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Shows a value, unless it is the late answer to an edit that the user has since added to. */
    void show(String value) {
        boolean answers = !value.equals(lastValue) && unanswered.contains(value);
        lastValue = value;
        while (!unanswered.isEmpty()) {
            if (unanswered.remove().equals(value) && answers) {
                return;
            }
        }
        String text = text();
        if (!text.equals(value)) {
            replaceDifference(text, value);
        }
    }

    @Override
    public void replace(int offset, int length, @Nullable String text, @Nullable AttributeSet style)
            throws BadLocationException {
        edit(() -> super.replace(offset, length, text, style));
    }

    @Override
    public void insertString(int offset, @Nullable String text, @Nullable AttributeSet style)
            throws BadLocationException {
        edit(() -> super.insertString(offset, text == null || showingValue ? text : accepted(text), style));
    }

    @Override
    public void remove(int offset, int length) throws BadLocationException {
        edit(() -> super.remove(offset, length));
    }

    /** Replaces no more than it must, so that the caret stays where it is. */
    private void replaceDifference(String text, String value) {
        int shorter = Math.min(text.length(), value.length());
        int head = 0;
        while (head < shorter && text.charAt(head) == value.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && text.charAt(text.length() - 1 - tail) == value.charAt(value.length() - 1 - tail)) {
            tail++;
        }
        showingValue = true;
        try {
            replace(head, text.length() - head - tail, value.substring(head, value.length() - tail), null);
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        } finally {
            showingValue = false;
        }
    }

    private String accepted(String typed) {
        Pattern refused = REFUSED.get(widget.style.text("keyboardType", ""));
        String text = refused == null ? typed : refused.matcher(typed).replaceAll("");
        int room = Math.max(
                0,
                (int) Math.min(NativeLimits.CHARACTERS, widget.style.number("maxLength", NativeLimits.CHARACTERS))
                        - getLength());
        if (text.length() <= room) {
            return text;
        }
        return text.substring(0, room > 0 && Character.isLowSurrogate(text.charAt(room)) ? room - 1 : room);
    }

    private interface Edit {
        void run() throws BadLocationException;
    }

    /** Reports an edit once, and after the document's lock is free, so that the handler may change the text. */
    private void edit(Edit edit) throws BadLocationException {
        if (editing || showingValue) {
            edit.run();
            return;
        }
        String before = text();
        editing = true;
        try {
            edit.run();
        } finally {
            editing = false;
        }
        String after = text();
        if (!after.equals(before)) {
            if (unanswered.size() == EDITS_REMEMBERED) {
                unanswered.remove();
            }
            unanswered.add(after);
            widget.pane.repaint();
            widget.fire("onChangeText", after);
        }
    }
}
