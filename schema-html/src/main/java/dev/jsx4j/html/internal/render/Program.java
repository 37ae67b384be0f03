package dev.jsx4j.html.internal.render;

import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A template as this renderer runs it: constant bytes and steps in turn. <code>&lt;p&gt;Hi {name}&lt;/p&gt;</code> is
 * the constant {@code <p>Hi }, a step that writes the name, and the constant {@code </p>}.
 */
final class Program {
    /** Writes something that depends on the values. */
    interface Step {
        void write(Markup<?> markup, PageBuffer out);
    }

    /** Not a lambda, since linking one would slow the first render. */
    private static final Function<Plan, Program> COMPILER = new Function<>() {
        @Override
        public Program apply(Plan plan) {
            return ProgramBuilder.build(plan);
        }
    };

    /** A {@link StraightLine} takes milliseconds to make, so a program gets one only after this many runs. */
    private static final int BUSY_RUNS = 1000;
    /** A longer program never gets one, since it would take too long to make and too much machine code. */
    private static final int MAX_STRAIGHT_STEPS = 64;
    /** A straight line takes more stack than the loop, so markup that is nested deeper than this uses the loop. */
    private static final int MAX_STRAIGHT_LINES_OPEN = 32;

    final Constant[] constants;
    final Step[] steps;

    /** How often the loop has run. It needs no lock, since a lost count only delays the straight line. */
    private int runs;

    private volatile @Nullable MethodHandle straightLine;

    /** There is one constant before each step, and one after the last. */
    Program(List<Constant> constants, List<Step> steps) {
        this.constants = constants.toArray(new Constant[0]);
        this.steps = steps.toArray(new Step[0]);
    }

    static Program of(Plan plan) {
        return plan.compiled(COMPILER);
    }

    void run(Markup<?> markup, PageBuffer out) {
        MethodHandle fast = straightLine;
        if (fast != null && out.straightLinesOpen < MAX_STRAIGHT_LINES_OPEN) {
            out.straightLinesOpen++;
            StraightLine.run(fast, markup, out);
            out.straightLinesOpen--;
        } else {
            loop(markup, out);
        }
    }

    private void loop(Markup<?> markup, PageBuffer out) {
        if (straightLine == null && steps.length > 0 && steps.length <= MAX_STRAIGHT_STEPS && ++runs >= BUSY_RUNS) {
            straightLine = StraightLine.of(this, markup);
        }
        for (int i = 0; i < steps.length; i++) {
            out.write(constants[i]);
            steps[i].write(markup, out);
        }
        out.write(constants[steps.length]);
    }
}
