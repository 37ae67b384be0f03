package dev.jsx4j.html.internal.render;

import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A plan as this renderer runs it: bytes that never change, with a step between each two runs of them. */
final class Program {
    /** Writes something that depends on the values. */
    interface Step {
        void write(Markup<?> markup, Output out);
    }

    private static final Function<Plan, Program> COMPILER = ProgramBuilder::build;

    /** A {@link StraightLine} takes milliseconds to make, so a program gets one only after this many runs. */
    private static final int BUSY_RUNS = 1000;
    /** Bounds that time, and the machine code that one template can cost. */
    private static final int MAX_STRAIGHT_STEPS = 64;
    /** They take more stack than the loop, which deep markup cannot spare. */
    private static final int MAX_STRAIGHT_LINES_OPEN = 32;

    private final Constant[] constants;
    private final Step[] steps;
    /** Counted without a lock, since a lost count only delays the change. */
    private int runs;

    private volatile @Nullable StraightLine straightLine;

    /** There is one constant before each step, and one after the last. */
    Program(List<Constant> constants, List<Step> steps) {
        this.constants = constants.toArray(new Constant[0]);
        this.steps = steps.toArray(new Step[0]);
    }

    static Program of(Plan plan) {
        return plan.compiled(COMPILER);
    }

    void run(Markup<?> markup, Output out) {
        StraightLine fast = straightLine;
        if (fast != null && out.straightLinesOpen < MAX_STRAIGHT_LINES_OPEN) {
            out.straightLinesOpen++;
            fast.run(markup, out);
            out.straightLinesOpen--;
        } else {
            loop(markup, out);
        }
    }

    private void loop(Markup<?> markup, Output out) {
        if (straightLine == null && steps.length > 0 && steps.length <= MAX_STRAIGHT_STEPS && ++runs >= BUSY_RUNS) {
            straightLine = new StraightLine(constants, steps);
        }
        for (int i = 0; i < steps.length; i++) {
            out.write(constants[i]);
            steps[i].write(markup, out);
        }
        out.write(constants[steps.length]);
    }
}
