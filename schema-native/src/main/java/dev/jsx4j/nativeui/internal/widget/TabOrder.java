package dev.jsx4j.nativeui.internal.widget;

import java.awt.Component;
import java.awt.Container;
import java.awt.FocusTraversalPolicy;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Tab follows the template's order, and stays inside the topmost modal. */
final class TabOrder extends FocusTraversalPolicy {
    private final Stage stage;

    TabOrder(Stage stage) {
        this.stage = stage;
    }

    /** Scrolls to a widget that the keyboard has reached. */
    static void reveal(Widget widget, FocusEvent event) {
        FocusEvent.Cause cause = event.getCause();
        if (event.getID() == FocusEvent.FOCUS_GAINED
                && !widget.isDisposed()
                && (cause == FocusEvent.Cause.TRAVERSAL_FORWARD || cause == FocusEvent.Cause.TRAVERSAL_BACKWARD)) {
            for (Widget inner = widget; inner.parent != null && !(inner instanceof ModalWidget); inner = inner.parent) {
                inner.parent.bringNear(inner);
            }
            widget.pane.scrollRectToVisible(widget.inPane(widget.box.outer()));
        }
    }

    @Override
    public @Nullable Component getComponentAfter(Container container, Component component) {
        return next(component, 1);
    }

    @Override
    public @Nullable Component getComponentBefore(Container container, Component component) {
        return next(component, -1);
    }

    @Override
    public @Nullable Component getFirstComponent(Container container) {
        return next(null, 1);
    }

    @Override
    public @Nullable Component getLastComponent(Container container) {
        return next(null, -1);
    }

    @Override
    public @Nullable Component getDefaultComponent(Container container) {
        return next(null, 1);
    }

    /**
     * Returns the stop after a component, or after the first stop inside a pane that is being removed. Past the end,
     * {@code null} sends the focus on to the Swing components around the stage.
     */
    private @Nullable Component next(@Nullable Component from, int direction) {
        // Swing also asks when a component with the focus is removed, and then the widgets must be left as they are.
        if (from != null && !stage.isUpdating()) {
            for (Container outer = from.getParent(); outer != null && outer != stage; outer = outer.getParent()) {
                if (outer instanceof Pane pane) {
                    pane.widget.prepareTab(from, direction);
                }
            }
        }
        List<Component> stops = new ArrayList<>();
        Widget front = stage.front();
        front.addStops(stops);
        if (direction < 0) {
            Collections.reverse(stops);
        }
        int start = from == null || from == front.pane ? 0 : 1 + indexOf(from, stops);
        Optional<Component> next = firstAvailable(stops.subList(start, stops.size()));
        return front instanceof ModalWidget
                ? next.or(() -> firstAvailable(stops)).orElse(front.pane)
                : next.orElse(null);
    }

    private static int indexOf(Component component, List<Component> stops) {
        return IntStream.range(0, stops.size())
                .filter(i -> SwingUtilities.isDescendingFrom(stops.get(i), component))
                .findFirst()
                .orElse(-1);
    }

    private static Optional<Component> firstAvailable(List<Component> stops) {
        return stops.stream()
                .filter(stop -> stop.isEnabled()
                        && SwingUtilities.getAncestorOfClass(Pane.class, stop) instanceof Pane pane
                        && !pane.widget.isDisposed())
                .findFirst();
    }
}
