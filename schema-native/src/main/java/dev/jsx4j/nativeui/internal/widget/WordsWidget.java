package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.text.StyledText;
import dev.jsx4j.nativeui.internal.text.TextBlock;
import dev.jsx4j.nativeui.internal.text.TextStyle;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.tree.SpecContent;
import dev.jsx4j.nativeui.internal.yoga.Box;
import dev.jsx4j.nativeui.internal.yoga.Size;
import java.awt.Cursor;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.accessibility.AccessibleRole;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * The base of an outermost {@code <text>} and of a {@code <text>} inside it. Yoga allows no children in a measured
 * node, so an element among the words, such as an icon, is laid out as a Yoga root of its own.
 */
abstract class WordsWidget extends Widget {
    private @Nullable PressButton button;
    /** Where each child starts and ends in the paragraph. */
    private final Map<Widget, Range> ranges = new HashMap<>();

    record Range(int from, int to, Size room) {}

    WordsWidget(Stage stage, Widget parent, Spec spec) {
        super(stage, parent, spec);
    }

    /** Returns the lines of the whole paragraph. */
    abstract TextBlock lines();

    /** Returns where its own box starts in the paragraph's. */
    abstract Point origin();

    /** Returns where it takes presses, relative to its box. */
    abstract Shape pressArea();

    /** Appends its words, and room for the elements among them. */
    final void appendTo(StyledText text, TextStyle letters) {
        ranges.clear();
        Iterator<Widget> widgets = children.list().iterator();
        for (SpecContent item : spec.content()) {
            if (item instanceof SpecContent.TextRun words) {
                text.append(words.text(), letters);
                continue;
            }
            Widget child = widgets.next();
            int from = text.length();
            Size room = new Size(0, 0);
            if (child instanceof SpanWidget span) {
                span.appendTo(text, letters.withSpan(span.spec.attributes()));
            } else if (!child.style.is("display", "none")) {
                room = child.node.layOut(Size.UNBOUNDED);
                text.appendRoom(room, letters);
            }
            ranges.put(child, new Range(from, text.length(), room));
        }
    }

    final Range rangeOf(Widget child) {
        return Objects.requireNonNull(ranges.get(child));
    }

    @Override
    final void adopt(List<Widget> flowing) {}

    @Override
    final void restyled() {
        boolean pressable = handles("onPress") || handles("onLongPress");
        if (pressable && button == null) {
            button = new PressButton(this, () -> fire("onPress"));
            button.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        } else if (!pressable && button != null) {
            pane.remove(button);
            button = null;
        }
        if (button != null) {
            button.setEnabled(!style.flag("disabled", false));
        }
    }

    @Override
    void laidOut() {
        children.list().forEach(Widget::touch);
    }

    @Override
    final Box boxOf(Widget child) {
        Range range = rangeOf(child);
        Point origin = origin();
        if (child instanceof SpanWidget) {
            Rectangle cells = lines().shapeOf(range.from(), range.to()).getBounds();
            child.pane.setVisible(!cells.isEmpty());
            return cells.isEmpty()
                    ? Box.EMPTY
                    : Box.plain(cells.x - origin.x, cells.y - origin.y, cells.width, cells.height);
        }
        Point foot = range.from() == range.to() ? null : lines().footOf(range.from());
        child.pane.setVisible(foot != null);
        return foot == null
                ? Box.EMPTY
                : child.node
                        .box()
                        .moved(
                                foot.x - origin.x,
                                foot.y - Math.round(range.room().height()) - origin.y);
    }

    @Override
    final void arrange() {
        super.arrange();
        if (button != null) {
            button.cover(pressArea());
        }
    }

    @Override
    final @Nullable JComponent control() {
        return button;
    }

    @Override
    final AccessibleRole role() {
        return button == null ? AccessibleRole.LABEL : AccessibleRole.HYPERLINK;
    }

    @Override
    final String spokenName() {
        return spec.text();
    }
}
