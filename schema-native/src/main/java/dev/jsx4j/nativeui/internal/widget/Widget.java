package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.limits.NativeLimits;
import dev.jsx4j.nativeui.internal.paint.Decoration;
import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.yoga.Box;
import dev.jsx4j.nativeui.internal.yoga.Conformance;
import dev.jsx4j.nativeui.internal.yoga.YogaNode;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.Consumer;
import javax.accessibility.AccessibleRole;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * An element that is being shown: its Yoga node, its Swing component and its state. It lives on the event thread.
 *
 * <p>Showing a tree takes three steps: {@link #update} hands down the new specs, Yoga lays out, and {@link #place} moves
 * the components. Each step passes over what has not changed.
 */
abstract class Widget {
    private static final Rectangle PLANE =
            new Rectangle(-NativeLimits.EXTENT, -NativeLimits.EXTENT, 2 * NativeLimits.EXTENT, 2 * NativeLimits.EXTENT);

    final Stage stage;
    final @Nullable Widget parent;
    final YogaNode node = new YogaNode();
    final Pane pane = new Pane(this);
    final ChildWidgets children = new ChildWidgets(this);

    Spec spec;
    /** The attributes, with this kind's defaults. */
    Attributes style = Attributes.NONE;

    Conformance conformance = Conformance.STRICT;
    Box box = Box.EMPTY;
    /**
     * The area that it and its children draw on, relative to its box. A shadow or an overflowing child makes this
     * larger than the box. Swing clips each component, so the pane has these bounds.
     */
    Rectangle ink = new Rectangle();

    /** How far its shadows and outline are drawn outside its box. */
    private int reach;

    private boolean isNew = true;

    /** Whether the next {@link #place} must visit it, whatever Yoga says. */
    private boolean stale;

    private boolean disposed;

    /** The box that {@code onLayout} was last told. */
    private @Nullable Rectangle reported;

    Widget(Stage stage, @Nullable Widget parent, Spec spec) {
        this.stage = stage;
        this.parent = parent;
        this.spec = spec;
    }

    /** Takes a new spec, and returns whether anything in or below it has changed. */
    @SuppressWarnings("ReferenceEquality") // A list hands down the same spec for each row that stays as it scrolls.
    final boolean update(Spec next) {
        Conformance mode = parent == null ? conformance : parent.conformance.forChild(next.attributes());
        if (!isNew && next == spec && mode == conformance) {
            return false;
        }
        boolean restyled = isNew || mode != conformance || !next.looksLike(spec);
        boolean reworded = !next.readsLike(spec);
        spec = next;
        conformance = mode;
        if (restyled) {
            style = withDefaults(next.attributes());
            reach = Decoration.reach(style);
            styleNodes();
            pane.restyle();
            restyled();
            pane.repaint();
        }
        // A list's data may have changed in rows that are not made, which still moves its scroll bar.
        boolean changed = children.update(childSpecs()) || restyled || reworded || next.rows() != null;
        updated(changed);
        stale |= changed;
        isNew = false;
        return changed;
    }

    /** Takes the box that layout has given it, and places its children. */
    final void place() {
        if (!node.takeNewLayout() && !stale) {
            return;
        }
        stale = false;
        Box before = box;
        box = parent == null ? node.box() : parent.boxOf(this).keptVisible(style, parent.box);
        laidOut();
        children.place();
        ink = inkOfAll();
        arrange();
        if (!box.equals(before)) {
            pane.repaint();
        }
        if (handles("onLayout") && !box.bounds().equals(reported)) {
            reported = box.bounds();
            fireLater("onLayout", stage.owner.layoutEvent(reported));
        }
    }

    /** Makes the next {@link #place} visit this widget, even if Yoga has not laid it out again. */
    final void touch() {
        stale = true;
    }

    final void dispose() {
        disposed = true;
        disposing();
        node.free();
        children.list().forEach(Widget::dispose);
    }

    final boolean isDisposed() {
        return disposed;
    }

    final boolean isNew() {
        return isNew;
    }

    final boolean handles(String handler) {
        return spec.handlers().containsKey(handler);
    }

    /** Calls the latest handler of this name, if there is one. */
    final void fire(String handler) {
        if (!disposed && spec.handlers().get(handler) instanceof Runnable action) {
            action.run();
        }
    }

    @SuppressWarnings("unchecked") // The schema's javaType names the class of the value.
    final void fire(String handler, Object value) {
        if (!disposed && spec.handlers().get(handler) instanceof Consumer<?> action) {
            ((Consumer<Object>) action).accept(value);
        }
    }

    /**
     * Calls a handler after the current update, so that it may start another. For a PNG or a layout the widget is
     * disposed by then, so the handler is never called.
     */
    final void fireLater(String handler, @Nullable Object value) {
        if (handles(handler)) {
            EventQueue.invokeLater(value == null ? () -> fire(handler) : () -> fire(handler, value));
        }
    }

    /** Turns a rectangle that is relative to the box into one that is relative to the pane. */
    final Rectangle inPane(Rectangle area) {
        return new Rectangle(area.x - ink.x, area.y - ink.y, area.width, area.height);
    }

    Attributes withDefaults(Attributes attributes) {
        return attributes;
    }

    void styleNodes() {
        node.setStyle(style, conformance);
    }

    /** Called when its attributes have changed, before its children are updated. */
    void restyled() {}

    /** Returns the specs of the children to show. Called once in each update. */
    List<Spec> childSpecs() {
        return spec.children();
    }

    /** Returns the children that a JSON layout lists. */
    List<Widget> childrenInLayout() {
        return children.list();
    }

    /** Called on each update, after its children's. */
    void updated(boolean changed) {}

    /** Takes the nodes of those children that are part of its layout. */
    void adopt(List<Widget> flowing) {
        node.setChildren(flowing.stream().map(child -> child.node).toList());
    }

    /** Returns the component that holds its children's panes. */
    Container host() {
        return pane;
    }

    Box boxOf(Widget child) {
        return child.node.box();
    }

    /** Called when it has its box, before its children have theirs. */
    void laidOut() {}

    /** Sets the bounds of the components in its pane. */
    void arrange() {
        children.arrange(ink.x, ink.y);
    }

    float opacity() {
        return style.number("opacity", 1);
    }

    boolean clips() {
        return style.is("overflow", "hidden") || style.is("overflow", "scroll");
    }

    /** Returns what its content draws on, or takes presses on. */
    Rectangle ownInk() {
        return box.outer();
    }

    /** Draws between the background and the children, relative to the box. */
    void draw(Graphics2D graphics) {}

    /** Draws over the components in its pane, relative to the pane. */
    void drawOnTop(Graphics2D inPane) {}

    /** Returns the component that takes its input, if it has one. */
    @Nullable
    JComponent control() {
        return null;
    }

    /** Adds what Tab may stop at, in the template's order. */
    void addStops(List<Component> stops) {
        JComponent control = control();
        if (control != null) {
            stops.add(control);
        }
        children.addStops(stops);
    }

    final void addStopsIfShown(List<Component> stops) {
        if (pane.isVisible()) {
            addStops(stops);
        }
    }

    /** Called before Tab, or Shift+Tab if the direction is -1, leaves a component inside it. */
    void prepareTab(Component from, int direction) {}

    /** Called before it is scrolled to something inside a child. A list may have to put that child in its place. */
    void bringNear(Widget child) {}

    AccessibleRole role() {
        return AccessibleRole.PANEL;
    }

    /** Returns what screen readers call it if it has no label. */
    @Nullable
    String spokenName() {
        return null;
    }

    void disposing() {}

    private Rectangle inkOfAll() {
        Rectangle all = box.outer();
        all.grow(reach, reach);
        if (!clips()) {
            all.add(ownInk());
            children.addInk(all);
        }
        return all.intersection(PLANE);
    }
}
