package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.text.Paragraph;
import dev.jsx4j.nativeui.internal.text.StyledText;
import dev.jsx4j.nativeui.internal.text.TextBlock;
import dev.jsx4j.nativeui.internal.text.TextStyle;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.yoga.Box;
import dev.jsx4j.nativeui.internal.yoga.Measurer;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An outermost {@code <text>}. It draws the words of its spans too. */
final class TextWidget extends WordsWidget {
    private @Nullable Paragraph paragraph;
    private @Nullable TextBlock lines;
    private Box linesSetIn = Box.EMPTY;

    TextWidget(Stage stage, Widget parent, Spec spec) {
        super(stage, parent, spec);
        node.measureWith(Measurer.of(() -> Objects.requireNonNull(paragraph)));
    }

    @Override
    void updated(boolean changed) {
        if (changed) {
            TextStyle letters = TextStyle.DEFAULT.with(style);
            StyledText text = new StyledText(letters);
            appendTo(text, letters);
            paragraph = new Paragraph(text, style);
            lines = null;
            node.remeasure();
            pane.repaint();
        }
    }

    @Override
    TextBlock lines() {
        Box wanted = box.moved(-box.x(), -box.y());
        if (lines == null || !wanted.equals(linesSetIn)) {
            // A text that layout has left out has no width, and breaking it after each letter would be wasted.
            Paragraph shown =
                    box.outer().equals(new Rectangle()) ? Paragraph.of("", style) : Objects.requireNonNull(paragraph);
            lines = shown.set(box.content(), box.rightToLeft());
            linesSetIn = wanted;
        }
        return lines;
    }

    @Override
    Point origin() {
        return new Point();
    }

    @Override
    Shape pressArea() {
        return box.outer();
    }

    @Override
    Rectangle ownInk() {
        return lines().ink();
    }

    @Override
    void draw(Graphics2D graphics) {
        lines().draw(graphics);
    }
}
