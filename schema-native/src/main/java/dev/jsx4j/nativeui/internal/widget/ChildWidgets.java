package dev.jsx4j.nativeui.internal.widget;

import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.tree.Spec;
import java.awt.Component;
import java.awt.Container;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A widget's children, and how they are matched with new specs. */
final class ChildWidgets {
    /** A child is reused for a spec with the same kind and key. One without a key goes by its slot. */
    private record Identity(String kind, Object keyOrSlot) {
        static Identity of(Spec spec) {
            Object key = spec.attributes().get("key");
            return new Identity(spec.kind(), key == null ? (Object) spec.slot() : key.toString());
        }
    }

    private final Widget owner;
    private List<Widget> all = List.of();
    /** The children that take part in the owner's layout: all but the modals, which the stage lays out and holds. */
    private List<Widget> flowing = List.of();

    ChildWidgets(Widget owner) {
        this.owner = owner;
    }

    List<Widget> list() {
        return all;
    }

    List<Widget> flowing() {
        return flowing;
    }

    /** Returns whether anything below the owner has changed. */
    boolean update(List<Spec> specs) {
        boolean rearranged = !areInPlace(specs);
        if (rearranged) {
            match(specs);
        }
        boolean changed = rearranged;
        boolean restack = rearranged;
        for (int i = 0; i < specs.size(); i++) {
            Widget child = all.get(i);
            Attributes before = child.style;
            if (child.update(specs.get(i))) {
                changed = true;
                restack |= !Objects.equals(before.get("zIndex"), child.style.get("zIndex"));
            }
        }
        if (rearranged) {
            owner.adopt(flowing);
        }
        if (restack) {
            stack();
        }
        return changed;
    }

    void place() {
        for (Widget child : flowing) {
            child.place();
        }
    }

    void addInk(Rectangle ink) {
        for (Widget child : flowing) {
            if (child.pane.isVisible()) {
                ink.add(boundsOf(child, 0, 0));
            }
        }
    }

    /** Moves the children's panes. The arguments say where the component that holds them starts in the owner's box. */
    void arrange(int hostX, int hostY) {
        for (Widget child : flowing) {
            child.pane.setBounds(boundsOf(child, hostX, hostY));
        }
    }

    void addStops(List<Component> stops) {
        for (Widget child : flowing) {
            child.addStopsIfShown(stops);
        }
    }

    private static Rectangle boundsOf(Widget child, int hostX, int hostY) {
        Rectangle bounds = new Rectangle(child.ink);
        bounds.translate(child.box.x() - hostX, child.box.y() - hostY);
        return bounds;
    }

    /**
     * Returns whether each spec belongs to the child at its own index. That is the usual case, and needs no matching.
     */
    private boolean areInPlace(List<Spec> specs) {
        if (specs.size() != all.size()) {
            return false;
        }
        for (int i = 0; i < specs.size(); i++) {
            Spec next = specs.get(i);
            Spec shown = all.get(i).spec;
            Object key = next.attributes().get("key");
            if (!next.kind().equals(shown.kind())
                    || !Objects.equals(key, shown.attributes().get("key"))
                    || (key == null && next.slot() != shown.slot())) {
                return false;
            }
        }
        return true;
    }

    /** Children that share an identity, such as the items of a list without keys, are reused in order. */
    private void match(List<Spec> specs) {
        Map<Identity, Deque<Widget>> unused = new HashMap<>();
        for (Widget child : all) {
            unused.computeIfAbsent(Identity.of(child.spec), identity -> new ArrayDeque<>(1))
                    .add(child);
        }
        List<Widget> matched = new ArrayList<>(specs.size());
        for (Spec spec : specs) {
            Deque<Widget> alike = unused.get(Identity.of(spec));
            matched.add(alike == null || alike.isEmpty() ? create(spec) : alike.remove());
        }
        List<Widget> gone = unused.values().stream().flatMap(Deque::stream).toList();
        // Removing a component moves the focus on, and by then all that go must be known.
        gone.forEach(Widget::dispose);
        gone.forEach(child -> owner.host().remove(child.pane));
        all = matched;
        flowing = matched.stream()
                .filter(child -> !(child instanceof ModalWidget))
                .toList();
    }

    /** An element that an extension of the schema adds is shown as a view. */
    private Widget create(Spec spec) {
        Stage stage = owner.stage;
        return switch (spec.kind()) {
            case "text" -> new TextWidget(stage, owner, spec);
            case "span" -> new SpanWidget(stage, owner, spec);
            case "image" -> new ImageWidget(stage, owner, spec);
            case "textInput" -> new InputWidget(stage, owner, spec);
            case "scrollView" -> new ScrollWidget(stage, owner, spec);
            case "pressable" -> new PressableWidget(stage, owner, spec);
            case "button" -> new ButtonWidget(stage, owner, spec);
            case "switch" -> new SwitchWidget(stage, owner, spec);
            case "activityIndicator" -> new SpinnerWidget(stage, owner, spec);
            case "modal" -> new ModalWidget(stage, owner, spec);
            default -> spec.rows() != null ? new ListWidget(stage, owner, spec) : new Widget(stage, owner, spec) {};
        };
    }

    /**
     * Orders the panes by {@code zIndex} and then by the template. Swing draws its first component on top, so the
     * owner's own button, if it has one, stays last and lies below the children.
     */
    private void stack() {
        List<Widget> topFirst = new ArrayList<>(flowing);
        topFirst.sort(Comparator.comparingDouble(child -> child.style.number("zIndex", 0)));
        Collections.reverse(topFirst);
        Container host = owner.host();
        for (int i = 0; i < topFirst.size(); i++) {
            Pane pane = topFirst.get(i).pane;
            if (pane.getParent() == null) {
                host.add(pane, i);
            } else if (host.getComponent(i) != pane) {
                // Unlike removing and adding, this keeps the focus.
                host.setComponentZOrder(pane, i);
            }
        }
        host.repaint();
    }
}
