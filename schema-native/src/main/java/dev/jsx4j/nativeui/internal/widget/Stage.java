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
import java.util.Objects;
import java.util.function.Supplier;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** The one Swing component that holds a tree of widgets. Use it on the event thread only. */
public final class Stage extends JPanel {
    /** What a stage needs from the code that shows it. */
    public interface Owner {
        /** Returns what an {@code onLayout} handler is called with for a box. */
        Object layoutEvent(Rectangle box);

        /** Takes the reason why a row of a list could not be made. If this returns, the row is left blank. */
        void rowFailed(RuntimeException failure);
    }

    /** A list inside a row of a list needs further passes, each of which may make more such rows. */
    private static final int MOST_PASSES = 16;

    final Owner owner;

    private final RootWidget root;
    /** The open modals, the topmost last. */
    private final List<ModalWidget> modals = new ArrayList<>();

    private @Nullable Dimension laidOutAt;
    private @Nullable Dimension naturalSize;
    private @Nullable Supplier<@Nullable Component> wantedFocus;
    private boolean updating;
    private boolean needsAnotherPass;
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
        whileUpdating(() -> {
            if (root.update(spec)) {
                layOutAnew();
            }
            giveFocus();
        });
    }

    /** Lays out in a given room, or else in what the elements ask for, and takes that size. */
    public void fit(@Nullable Size room) {
        inPasses(() -> setSize(pixels(root.layOut(room == null ? root.spec.naturalRoom() : room))));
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
            inPasses(() -> root.layOut(room()));
            giveFocus();
        }
    }

    @Override
    public Dimension getPreferredSize() {
        if (isPreferredSizeSet() || disposed) {
            return super.getPreferredSize();
        }
        if (naturalSize == null) {
            whileUpdating(() -> naturalSize = pixels(root.layOut(root.spec.naturalRoom())));
        }
        return new Dimension(Objects.requireNonNull(naturalSize));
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

    /** Asks for another layout, because a list has found out how high it is only while it was placed. */
    void layOutAgain(Widget list) {
        for (Widget widget = list; widget != null; widget = widget.parent) {
            widget.touch();
        }
        needsAnotherPass = true;
        naturalSize = null;
        revalidate();
    }

    /** Runs a step that changes widgets between updates, as scrolling a list does. */
    void rearrange(Runnable step) {
        whileUpdating(() -> {
            // A row with autoFocus must not take the focus each time that it is scrolled to.
            Supplier<@Nullable Component> wanted = wantedFocus;
            int open = modals.size();
            step.run();
            wantedFocus = modals.size() > open ? wantedFocus : wanted;
            if (needsAnotherPass || modals.size() > open) {
                layOutAnew();
            }
        });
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

    private void layOutAnew() {
        naturalSize = null;
        laidOutAt = null;
        doLayout();
        revalidate();
    }

    /** Lays out and places everything, and does so again for as long as a list asks for that. */
    private void inPasses(Runnable layOutRoot) {
        whileUpdating(() -> {
            needsAnotherPass = true;
            for (int pass = 0; needsAnotherPass && pass < MOST_PASSES; pass++) {
                needsAnotherPass = false;
                layOutRoot.run();
                place();
            }
        });
    }

    private void place() {
        laidOutAt = getSize();
        root.place();
        root.pane.setBounds(root.ink);
        // Placing a list in a modal makes rows, which may open further modals.
        for (int i = 0; i < modals.size(); i++) {
            ModalWidget modal = modals.get(i);
            modal.node.layOut(room());
            modal.placeOnStage();
        }
    }

    private Size room() {
        return new Size(Math.max(0, getWidth()), Math.max(0, getHeight()));
    }

    /** Runs a step, and disposes of the stage if it fails: a half-done update or layout leaves the widgets unusable. */
    private void whileUpdating(Runnable step) {
        boolean wasUpdating = updating;
        updating = true;
        try {
            step.run();
        } catch (RuntimeException e) {
            dispose();
            throw e;
        } finally {
            updating = wasUpdating;
        }
    }

    private static Dimension pixels(Size size) {
        return new Dimension((int) Math.ceil(size.width()), (int) Math.ceil(size.height()));
    }
}
