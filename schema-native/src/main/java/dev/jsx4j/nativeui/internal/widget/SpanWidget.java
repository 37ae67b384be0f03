package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.text.TextBlock;
import dev.jsx4j.nativeui.internal.tree.Spec;
import java.awt.Point;
import java.awt.Shape;
import java.awt.geom.AffineTransform;

/** A {@code <text>} inside another. Its box surrounds its words, on however many lines they are. */
final class SpanWidget extends WordsWidget {
    private final WordsWidget outer;

    SpanWidget(Stage stage, Widget parent, Spec spec) {
        super(stage, parent, spec);
        this.outer = (WordsWidget) parent;
    }

    /** Its background is drawn with its letters, not over its whole box. */
    @Override
    Attributes withDefaults(Attributes attributes) {
        return attributes.only(name -> !name.equals("backgroundColor"));
    }

    @Override
    TextBlock lines() {
        return outer.lines();
    }

    @Override
    Point origin() {
        Point origin = outer.origin();
        origin.translate(box.x(), box.y());
        return origin;
    }

    @Override
    Shape pressArea() {
        Range range = outer.rangeOf(this);
        Point origin = origin();
        return AffineTransform.getTranslateInstance(-origin.x, -origin.y)
                .createTransformedShape(lines().shapeOf(range.from(), range.to()));
    }
}
