package dev.jsx4j.nativeui.internal.input;

import dev.jsx4j.nativeui.internal.font.FontFallback;
import dev.jsx4j.nativeui.internal.limits.NativeLimits;
import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.text.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.PlainDocument;
import javax.swing.text.Segment;
import javax.swing.text.StyleConstants;
import org.jspecify.annotations.Nullable;

/** The text of a {@code <textInput>}. It filters what is typed, and reports each edit by the user once. */
public final class InputDocument extends PlainDocument {
    private static final char EM_SPACE = '\u2003';

    /** The zero-width non-joiner, which Java draws as nothing in every font. */
    private static final char NOTHING = '\u200C';

    final EditHistory history = new EditHistory();

    private final ControlledValue value = new ControlledValue(this);
    private final Consumer<String> onChange;
    private Attributes style = Attributes.NONE;
    private boolean editing;

    /** Whether text is being put in that was not typed, and so is not filtered. */
    private boolean unfiltered;

    /** Whether an input method has put in text that the user has not yet confirmed. */
    private boolean composing;

    /** The characters that the field's font cannot draw, or {@code null} if they must be looked for again. */
    private @Nullable List<FontFallback.Undrawable> undrawable;

    public InputDocument(Consumer<String> onChange) {
        this.onChange = onChange;
    }

    public String text() {
        try {
            return getText(0, getLength());
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Takes the {@code value} of an update, or {@code null} if it has none. */
    public void setValue(@Nullable String next) {
        value.set(next);
    }

    /** Changes the text without a report. It replaces no more than it must, so that the caret stays where it is. */
    public void show(String text) {
        boolean wasEditing = editing;
        editing = true;
        try {
            change(TextChange.between(text(), text));
        } finally {
            editing = wasEditing;
        }
    }

    @Override
    public void replace(int offset, int length, @Nullable String text, @Nullable AttributeSet attributes)
            throws BadLocationException {
        edit(() -> super.replace(offset, length, text, attributes));
    }

    @Override
    public void insertString(int offset, @Nullable String text, @Nullable AttributeSet attributes)
            throws BadLocationException {
        edit(() -> {
            super.insertString(offset, text == null || unfiltered ? text : accepted(offset, text), attributes);
            composing = attributes != null && attributes.isDefined(StyleConstants.ComposedTextAttribute);
        });
    }

    @Override
    public void remove(int offset, int length) throws BadLocationException {
        edit(() -> {
            composing = false;
            super.remove(offset, length);
        });
    }

    /**
     * Gives Swing's views the text to draw, with a wide space for each character that the font cannot draw.
     * {@link InputField} draws the substitutes there. Copying and {@link #text()} use the other form of this method.
     */
    @Override
    public void getText(int offset, int length, Segment segment) throws BadLocationException {
        super.getText(offset, length, segment);
        char[] shown = null;
        for (FontFallback.Undrawable missing : undrawable()) {
            for (int i = Math.max(missing.start(), offset); i < Math.min(missing.end(), offset + segment.count); i++) {
                shown = shown == null ? segment.toString().toCharArray() : shown;
                shown[i - offset] = i == missing.start() ? EM_SPACE : NOTHING;
            }
        }
        if (shown != null) {
            segment.array = shown;
            segment.offset = 0;
        }
    }

    @Override
    protected void insertUpdate(DefaultDocumentEvent change, @Nullable AttributeSet attributes) {
        undrawable = null;
        super.insertUpdate(change, attributes);
    }

    @Override
    protected void postRemoveUpdate(DefaultDocumentEvent change) {
        undrawable = null;
        super.postRemoveUpdate(change);
    }

    void restyle(Attributes next) {
        style = next;
        undrawable = null;
    }

    boolean isComposing() {
        return composing;
    }

    /** Returns the characters that the field's font cannot draw. A password shows only dots, and so has none. */
    List<FontFallback.Undrawable> undrawable() {
        if (undrawable == null) {
            undrawable = style.flag("secureTextEntry", false)
                    ? List.of()
                    : FontFallback.undrawableIn(
                            text(), TextStyle.DEFAULT.with(style).font());
        }
        return undrawable;
    }

    /** Goes to a text of the history. That is reported as an edit, since the application must hear of it. */
    void goTo(String text, IntConsumer moveCaret) {
        TextChange change = TextChange.between(text(), text);
        show(text);
        moveCaret.accept(change.start() + change.inserted().length());
        value.report(text, onChange);
    }

    private void change(TextChange change) {
        unfiltered = true;
        try {
            replace(change.start(), change.removed(), change.inserted(), null);
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        } finally {
            unfiltered = false;
        }
    }

    private String accepted(int offset, String typed) {
        String text = typed;
        if (style.has("keyboardType")) {
            String present = text();
            text = new Keypad(style.text("keyboardType", ""), Locale.getDefault(Locale.Category.FORMAT))
                    .accepted(present.substring(0, offset), typed, present.substring(offset));
        }
        int most = (int) Math.min(NativeLimits.CHARACTERS, style.number("maxLength", NativeLimits.CHARACTERS));
        int room = Math.max(0, most - getLength());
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
        if (editing) {
            edit.run();
            return;
        }
        String before = text();
        boolean wasComposing = isComposing();
        editing = true;
        try {
            edit.run();
        } finally {
            editing = false;
        }
        String after = text();
        if (!after.equals(before)) {
            if (!wasComposing) {
                history.edited(before, after);
            }
            value.report(after, onChange);
        }
    }
}
