package dev.jsx4j.nativeui.internal.widget;

import java.awt.Component;
import java.awt.Container;
import java.awt.FocusTraversalPolicy;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.List;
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
                && (cause == FocusEvent.Cause.TRAVERSAL_FORWARD || cause == FocusEvent.Cause.TRAVERSAL_BACKWARD)) {
            widget.pane.scrollRectToVisible(widget.inPane(widget.box.outer()));
        }
    }

    @Override
    public @Nullable Component getComponentAfter(Container container, Component component) {
        List<Component> stops = stops();
        return at(stops, stops.indexOf(component) + 1);
    }

    @Override
    public @Nullable Component getComponentBefore(Container container, Component component) {
        List<Component> stops = stops();
        int index = stops.indexOf(component);
        return at(stops, (index < 0 ? stops.size() : index) - 1);
    }

    @Override
    public @Nullable Component getFirstComponent(Container container) {
        return at(stops(), 0);
    }

    @Override
    public @Nullable Component getLastComponent(Container container) {
        List<Component> stops = stops();
        return at(stops, stops.size() - 1);
    }

    @Override
    public @Nullable Component getDefaultComponent(Container container) {
        return getFirstComponent(container);
    }

    /** Past either end, {@code null} sends the focus on to the Swing components around the stage. */
    private @Nullable Component at(List<Component> stops, int index) {
        if (stage.front() instanceof ModalWidget modal) {
            return stops.isEmpty() ? modal.pane : stops.get(Math.floorMod(index, stops.size()));
        }
        return index >= 0 && index < stops.size() ? stops.get(index) : null;
    }

    private List<Component> stops() {
        List<Component> stops = new ArrayList<>();
        stage.front().addStops(stops);
        return stops;
    }
}
