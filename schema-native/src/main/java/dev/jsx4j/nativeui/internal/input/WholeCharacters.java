package dev.jsx4j.nativeui.internal.input;

import dev.jsx4j.nativeui.internal.font.FontFallback;
import javax.swing.text.NavigationFilter;
import javax.swing.text.Position;

/** Keeps the caret out of the middle of an emoji, which Swing's views see as several spaces. */
final class WholeCharacters extends NavigationFilter {
    private final InputDocument document;

    WholeCharacters(InputDocument document) {
        this.document = document;
    }

    @Override
    public void setDot(FilterBypass caret, int index, Position.Bias bias) {
        caret.setDot(outside(index, caret.getCaret().getDot()), bias);
    }

    @Override
    public void moveDot(FilterBypass caret, int index, Position.Bias bias) {
        caret.moveDot(outside(index, caret.getCaret().getDot()), bias);
    }

    /** Returns the index, or the end of the emoji that it lies in. A step back from that end goes to its start. */
    private int outside(int index, int from) {
        for (FontFallback.Undrawable missing : document.undrawable()) {
            if (missing.start() < index && index < missing.end()) {
                return from == missing.end() ? missing.start() : missing.end();
            }
        }
        return index;
    }
}
