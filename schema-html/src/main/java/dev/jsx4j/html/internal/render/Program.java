package dev.jsx4j.html.internal.render;

import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import java.util.List;
import java.util.function.Function;

/** A plan as this renderer runs it: bytes that never change, with a step between each two runs of them. */
final class Program {
    /** Writes something that depends on the values. */
    interface Step {
        void write(Markup<?> markup, Output out);
    }

    private static final Function<Plan, Program> COMPILER = ProgramBuilder::build;

    private final byte[][] constants;
    private final Step[] steps;

    /** There is one constant before each step, and one after the last. */
    Program(List<byte[]> constants, List<Step> steps) {
        this.constants = constants.toArray(new byte[0][]);
        this.steps = steps.toArray(new Step[0]);
    }

    static Program of(Plan plan) {
        return plan.compiled(COMPILER);
    }

    void run(Markup<?> markup, Output out) {
        for (int i = 0; i < steps.length; i++) {
            out.write(constants[i]);
            // Text in a hole is the commonest step by far, so it is spared a call.
            if (steps[i] instanceof ContentStep content
                    && content.hole().value(markup) instanceof String text
                    && content.takesData()) {
                out.write(text, Escaping.TEXT);
            } else {
                steps[i].write(markup, out);
            }
        }
        out.write(constants[steps.length]);
    }
}
