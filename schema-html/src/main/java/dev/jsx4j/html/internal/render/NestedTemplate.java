package dev.jsx4j.html.internal.render;

import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * A template with no markup in its own holes, which was seen to fill a hole of another. A component's hole mostly holds
 * the same template each time, so a {@link StraightLine} bets on it.
 */
record NestedTemplate(ContentStep step, Plan plan, Program program) {
    /** Returns the template in a step's hole, or {@code null} if the sample has no such template there. */
    static @Nullable NestedTemplate in(Program.Step step, Markup<?> sample) {
        if (!(step instanceof ContentStep content && content.value(sample) instanceof Markup<?> inner)) {
            return null;
        }
        Plan plan = content.hole().planOf(inner);
        Program program = Program.of(plan);
        for (Program.Step innerStep : program.steps) {
            Object value = innerStep instanceof ContentStep hole ? hole.value(inner) : null;
            if (value instanceof Markup<?> || value instanceof Sequence) {
                return null;
            }
        }
        return program.steps.length == 0 ? null : new NestedTemplate(content, plan, program);
    }

    boolean isIn(Markup<?> outer) {
        return step.value(outer) instanceof Markup<?> inner && step.hole().planOf(inner) == plan;
    }
}
