package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.internal.element.ElementMaker;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.spi.Node;
import java.util.List;

/**
 * The markup in an attribute that has a content model. <code>&lt;list header={x}&gt;</code> is checked as if it were
 * <code>&lt;header&gt;{x}&lt;/header&gt;</code> for a made-up element with that model, so it needs no checker of its own.
 */
final class AttributeMarkup {
    private final Shape shape;
    private final ShapePlan plan;

    AttributeMarkup(PlanTag owner, ElementModel contentParent, Location location) {
        Shape.Tag parent =
                new Shape.Tag(contentParent.tag(), List.of(), List.of(new Shape.Hole(0, location)), location);
        this.shape = new Shape(null, List.of(parent));
        this.plan = Linker.linkAs(contentParent, parent, owner.outside.allowing(owner.waivers.allowed()));
    }

    /** Returns the hole that the attribute's value fills. */
    PlanHole hole() {
        return plan.holes().get(0);
    }

    /** Returns the frame of the made-up element around one value of the attribute. */
    Frame frameAround(Object content, Frame owner) {
        return new Frame(plan, ElementMaker.fill(shape, new Object[] {content}), owner, null);
    }

    List<Node> nodesOf(Object content, Frame owner) {
        return frameAround(content, owner).nodes(plan.tags.get(0).children);
    }
}
