package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.element.Items;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One markup expression at its place in what is rendered, or a shape alone while it is linked. */
final class Frame {
    final ShapePlan plan;
    /** Null while the shape is linked. */
    final @Nullable FilledShape<?> markup;
    /** The frame that this one stands in, and its hole that holds this one. */
    final @Nullable Frame outer;

    private final @Nullable PlanHole hole;
    /** Whether a rule was given an answer that values or ancestors may change. */
    boolean metUnknown;
    /** Whether a rule was told that an attribute is set, which data may yet leave out. */
    boolean assumedSet;
    /** Tells apart the frames of one render, more cheaply than an identity hash. */
    int serial;

    Frame(ShapePlan plan, @Nullable FilledShape<?> markup, @Nullable Frame outer, @Nullable PlanHole hole) {
        this.plan = plan;
        this.markup = markup;
        this.outer = outer;
        this.hole = hole;
    }

    FilledShape<?> filled() {
        return Objects.requireNonNull(markup);
    }

    /** Returns the tag of the outer frame that this one stands in. */
    @Nullable
    PlanTag enclosingTag() {
        return hole == null ? null : hole.parent();
    }

    Node.Unknown unknown() {
        metUnknown = true;
        return Node.Unknown.VALUE;
    }

    /** Returns the location if it is known, and otherwise that of the nearest hole around this frame. */
    Location nearest(Location location) {
        Location nearest = location;
        for (Frame frame = this; frame != null && nearest.line() == 0; frame = frame.outer) {
            nearest = frame.hole == null ? nearest : frame.hole.location();
        }
        return nearest;
    }

    List<Node> nodes(List<Plan.Part> parts) {
        List<Node> nodes = new ArrayList<>(parts.size());
        addParts(parts, nodes);
        return Collections.unmodifiableList(nodes);
    }

    private void addParts(List<Plan.Part> parts, List<Node> nodes) {
        for (Plan.Part part : parts) {
            if (part instanceof PlanTag tag) {
                nodes.add(new TagView(this, tag));
            } else if (part instanceof Plan.Text text) {
                nodes.add(new Node.Text(text.text(), true));
            } else if (markup == null) {
                nodes.add(unknown());
            } else if (part instanceof PlanHole open) {
                addContent(open, markup.value(open.slot()), nodes);
            }
        }
    }

    private void addContent(PlanHole open, @Nullable Object content, List<Node> nodes) {
        if (content instanceof FilledShape<?> inner) {
            Frame frame = new Frame(open.planOf(inner), inner, this, open);
            frame.addParts(frame.plan.parts(), nodes);
        } else if (content instanceof Items items) {
            for (int i = 0; i < items.size(); i++) {
                addContent(open, items.get(i), nodes);
            }
        } else if (content != null) {
            String text = content.toString();
            if (!text.isEmpty()) {
                nodes.add(new Node.Text(text, content instanceof Trusted));
            }
        }
    }
}
