package dev.jsx4j.internal.check;

import dev.jsx4j.Problem;
import dev.jsx4j.internal.element.CachedPlan;
import dev.jsx4j.spi.Definition;
import dev.jsx4j.spi.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A shape as it was checked in one enclosure: what is already known to be wrong, and what is left to check in each
 * render. The {@link Linker} fills it, and it does not change once it is published.
 */
public final class ShapePlan extends CachedPlan implements Plan {
    /** More renderers than this for one host are not expected. Past it, the chain starts afresh. */
    private static final int MAX_COMPILED = 4;

    /** A renderer's own form of this plan, the function that made it, and the forms that were made before it. */
    private record Compiled(
            Function<Plan, ?> compiler,
            Object result,
            @Nullable Compiled older,
            int count) {}

    final Enclosure enclosure;
    List<Part> parts = List.of();

    /** The {@link PlanTag#symbol} of each top-level part, or {@code null} if a text or a hole is among them. */
    int @Nullable [] symbols;

    /** Every tag, in the order written. */
    final List<PlanTag> tags = new ArrayList<>();

    Checklist allChecks = Checklist.NOTHING;
    Checklist checksGivenStringAttributes = Checklist.NOTHING;
    Checklist checksGivenOnlyText = Checklist.NOTHING;

    /** What is wrong whatever the values are. Each render reports these without looking again. */
    final List<Problem> certainProblems = new ArrayList<>();

    /** Problems that only the build reports from here, since a render repeats the checks that found them. */
    final List<Problem> foreseenProblems = new ArrayList<>();

    /** The newest form. A race loses one, which is then made again. */
    private volatile @Nullable Compiled compiled;

    ShapePlan(Enclosure enclosure) {
        super(enclosure);
        this.enclosure = enclosure;
    }

    /** Returns what is wrong with the shape, whatever its values are. */
    public List<Problem> problems() {
        List<Problem> all = new ArrayList<>(certainProblems);
        all.addAll(foreseenProblems);
        return all;
    }

    /** Returns what a build should warn of. They are found on each call, since a render has no use for them. */
    public List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        Frame unfilled = new Frame(this, null, null, null);
        for (PlanTag tag : tags) {
            new TagView(unfilled, tag).warn(warnings::add);
        }
        return warnings;
    }

    /** Returns every tag, in the order written. */
    public List<PlanTag> tags() {
        return List.copyOf(tags);
    }

    /** Returns the holes in content, in the order written. */
    public List<PlanHole> holes() {
        return List.of(allChecks.holes);
    }

    @Override
    public List<Part> parts() {
        return parts;
    }

    @Override
    public @Nullable Definition parent() {
        return enclosure.parent();
    }

    @Override
    @SuppressWarnings("unchecked") // The result came from this very compiler.
    public <T> T compiled(Function<Plan, T> compiler) {
        for (Compiled known = compiled; known != null; known = known.older()) {
            if (known.compiler() == compiler) {
                return (T) known.result();
            }
        }
        return compile(compiler);
    }

    private <T> T compile(Function<Plan, T> compiler) {
        T result = compiler.apply(this);
        Compiled known = compiled;
        compiled = known != null && known.count() < MAX_COMPILED
                ? new Compiled(compiler, result, known, known.count() + 1)
                : new Compiled(compiler, result, null, 1);
        return result;
    }
}
