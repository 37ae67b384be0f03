package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.yoga.Size;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.HierarchyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** The one Swing component that holds a tree of widgets. Use it on the event thread only. */
public final class Stage extends JPanel {
    /** What a stage needs from the code that shows it. */
    public interface Owner {
        /** Returns what an {@code onLayout} handler is called with for a box. */
        Object layoutEvent(Rectangle box);
    }

    final Owner owner;

    private final RootWidget root;
    /** The open modals, the topmost last. */
    private final List<ModalWidget> modals = new ArrayList<>();

    private @Nullable Dimension laidOutAt;
    private @Nullable Dimension naturalSize;
    private @Nullable Supplier<@Nullable Component> wantedFocus;
    private boolean updating;
    private boolean disposed;

    public Stage(Owner owner) {
        super(null);
        this.owner = owner;
        setBackground(Color.WHITE);
        setOpaque(true);
        root = new RootWidget(this);
        add(root.pane);
        setFocusTraversalPolicyProvider(true);
        setFocusTraversalPolicy(new TabOrder(this));
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                giveFocus();
            }
        });
    }

    /** Returns whether an update is under way. A handler that it sets off must not start another. */
    public boolean isUpdating() {
        return updating;
    }

    public void update(Spec spec) {
        if (disposed) {
            return;
        }
        updating = true;
        try {
            if (orClose(() -> root.update(spec))) {
                naturalSize = null;
                laidOutAt = null;
                doLayout();
                revalidate();
            }
            giveFocus();
        } finally {
            updating = false;
        }
    }

    /** Lays out in a given room, or else in what the elements ask for, and takes that size. */
    public void fit(@Nullable Size room) {
        Size size = layOut(room == null ? root.naturalRoom() : room);
        setSize(pixels(size));
        place();
    }

    /** Returns the top-level elements with their boxes. */
    public List<Placed> placed() {
        return Placed.childrenOf(root, 0, 0);
    }

    public void dispose() {
        if (!disposed) {
            disposed = true;
            root.dispose();
            removeAll();
            setFocusTraversalPolicyProvider(false);
        }
    }

    @Override
    public void doLayout() {
        if (!disposed && getWidth() + getHeight() > 0 && !getSize().equals(laidOutAt)) {
            layOut(room());
            place();
        }
    }

    @Override
    public Dimension getPreferredSize() {
        if (isPreferredSizeSet() || disposed) {
            return super.getPreferredSize();
        }
        if (naturalSize == null) {
            naturalSize = pixels(layOut(root.naturalRoom()));
        }
        return new Dimension(naturalSize);
    }

    @Override
    public boolean isOptimizedDrawingEnabled() {
        return false;
    }

    /** Returns what takes input: the topmost modal, or else everything. */
    Widget front() {
        return modals.isEmpty() ? root : modals.get(modals.size() - 1);
    }

    void open(ModalWidget modal) {
        modals.add(modal);
        add(modal.pane, 0);
    }

    void close(ModalWidget modal) {
        modals.remove(modal);
        remove(modal.pane);
        repaint();
    }

    /** Gives a component the focus once the update is over and the stage is on the screen. The last to ask wins. */
    void focusSoon(Supplier<@Nullable Component> component) {
        wantedFocus = component;
    }

    private void giveFocus() {
        if (wantedFocus != null && isShowing()) {
            Component component = wantedFocus.get();
            wantedFocus = null;
            if (component != null) {
                component.requestFocusInWindow();
            }
        }
    }

    private void place() {
        laidOutAt = getSize();
        root.place();
        root.pane.setBounds(root.ink);
        for (ModalWidget modal : modals) {
            orClose(() -> modal.node.layOut(room()));
            modal.placeOnStage();
        }
    }

    private Size room() {
        return new Size(Math.max(0, getWidth()), Math.max(0, getHeight()));
    }

    private Size layOut(Size room) {
        return orClose(() -> root.layOut(room));
    }

    /** Runs a step, and disposes of the stage if it fails: a half-done update or layout leaves the widgets unusable. */
    private <T> T orClose(Supplier<T> step) {
        try {
            return step.get();
        } catch (RuntimeException e) {
            dispose();
            throw e;
        }
    }

    private static Dimension pixels(Size size) {
        return new Dimension((int) Math.ceil(size.width()), (int) Math.ceil(size.height()));
    }
}
