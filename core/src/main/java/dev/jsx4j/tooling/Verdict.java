package dev.jsx4j.tooling;

import dev.jsx4j.Problem;
import dev.jsx4j.internal.check.ShapePlan;
import java.util.List;

/** What checking a {@link Sketch} in one {@link Place} found. */
public final class Verdict {
    private final ShapePlan plan;

    Verdict(ShapePlan plan) {
        this.plan = plan;
    }

    /** Returns what is wrong whatever the values are, less what {@code jsx4j:allow} waives. */
    public List<Problem> problems() {
        return plan.problems();
    }

    /** Returns what a build should warn of. These never fail a render. */
    public List<Problem> warnings() {
        return plan.warnings();
    }

    /** Returns the definition that each tag has in its place, in the order that the tags open. */
    public List<ElementSpec> definitions() {
        return plan.tags().stream()
                .map(tag -> new ElementSpec(tag.definition()))
                .toList();
    }

    /** Returns whether an error code is waived for a tag, which is counted as in {@link #definitions()}. */
    public boolean allows(int tag, String code) {
        return plan.tags().get(tag).allows(code);
    }

    /** Returns the place of the markup in an attribute of a tag, which is counted as in {@link #definitions()}. */
    public Place placeInAttribute(int tag, String attribute) {
        return new Place(plan.tags().get(tag).inside(attribute));
    }

    /** Returns the place of each {@link Sketch.Hole}, in the order written. */
    public List<Place> holes() {
        return plan.holes().stream().map(hole -> new Place(hole.enclosure())).toList();
    }
}
