package dev.jsx4j.internal.check;

import dev.jsx4j.Problem;
import dev.jsx4j.spi.Definition;
import dev.jsx4j.spi.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A shape as it was checked in one context: what is already known to be wrong, and what is left to check in each
 * render. The {@link Linker} fills it, and it does not change once it is published.
 */
public final class ShapePlan implements Plan {
    private record Compiled(Function<Plan, ?> compiler, Object result) {}

    final Context context;
    List<Part> parts = List.of();
    /** What the parts count as in a content model, if they are all tags. */
    int @Nullable [] symbols;
    /** Every tag, in the order written. */
    final List<PlanTag> tags = new ArrayList<>();

    Checklist open = Checklist.NOTHING;
    Checklist openGivenStringAttributes = Checklist.NOTHING;
    Checklist openGivenOnlyText = Checklist.NOTHING;

    /** Reported on each render. */
    final List<Problem> certainProblems = new ArrayList<>();
    /** Found by checks that run again on each render, and would be reported twice there. */
    final List<Problem> foreseenProblems = new ArrayList<>();

    private volatile @Nullable Compiled compiled;

    ShapePlan(Context context) {
        this.context = context;
    }

    /** Returns what is wrong with the shape, whatever its values are. */
    public List<Problem> problems() {
        List<Problem> all = new ArrayList<>(certainProblems);
        all.addAll(foreseenProblems);
        return all;
    }

    /** Returns every tag, in the order written. */
    public List<PlanTag> tags() {
        return List.copyOf(tags);
    }

    /** Returns the holes in content, in the order written. */
    public List<PlanHole> holes() {
        return List.of(open.holes);
    }

    @Override
    public List<Part> parts() {
        return parts;
    }

    @Override
    public @Nullable Definition parent() {
        return context.parent();
    }

    @Override
    @SuppressWarnings("unchecked") // The result came from this very compiler.
    public <T> T compiled(Function<Plan, T> compiler) {
        Compiled known = compiled;
        if (known == null || known.compiler() != compiler) {
            known = new Compiled(compiler, compiler.apply(this));
            compiled = known;
        }
        return (T) known.result();
    }
}
