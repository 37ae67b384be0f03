package dev.jsx4j.compiler.nesting;

import dev.jsx4j.Problem;
import dev.jsx4j.tooling.ChildRun;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Judges the order and number of a parent's children. It finds a fault only if every sequence that they can form has
 * one: two {@code <Title/>} in {@code <head>} do, but a loop of them need not.
 */
final class OrderJudge {
    /**
     * A parent with its children.
     *
     * @param start the parent's rules, before any child
     * @param demand the declared model that stands in for a parent, if one does
     */
    record Family(ChildRun start, Blame parent, Siblings children, Spot.@Nullable Demand demand) {}

    /** A run of children so far, with the one that broke it, if any has. */
    private record Progress(ChildRun run, @Nullable Blame culprit) {
        static Progress after(Blame child, ChildRun run) {
            return new Progress(run, run.problem() == null ? null : child);
        }

        Progress or(Progress other) {
            ChildRun either = run.or(other.run);
            return new Progress(either, either.problem() == null ? null : culprit);
        }
    }

    /** After so many steps, the children that remain count as anything. */
    private static final int MAX_STEPS = 20_000;

    private int steps;
    private boolean metDeclaration;

    /** Whether a child waives the problem that it causes. A render checks no further then, so nothing is certain. */
    private boolean metWaiver;

    private OrderJudge() {}

    /** Returns the fault, or {@code null} if the children may be right. */
    static @Nullable NestingFault judge(Family family) {
        Spot.Demand demand = family.demand();
        // A declared model is a contract, which each branch must keep by itself.
        for (Siblings children : demand == null ? List.of(family.children()) : branchesOf(family.children())) {
            OrderJudge judge = new OrderJudge();
            Progress end = judge.after(new Progress(family.start(), null), children);
            Problem problem = end.run().end().problem();
            boolean isLeftOut = demand != null
                    && demand.optional()
                    && !Siblings.holds(children, Siblings.One.class)
                    && end.culprit() == null;
            if (problem != null && !isLeftOut && !judge.metWaiver) {
                Blame blame = end.culprit() != null ? end.culprit() : family.parent();
                return new NestingFault(problem, blame, demand != null || judge.metDeclaration);
            }
        }
        return null;
    }

    private static List<Siblings> branchesOf(Siblings children) {
        if (children instanceof Siblings.Either choice && choice.written()) {
            return choice.options().stream()
                    .flatMap(option -> branchesOf(option).stream())
                    .toList();
        }
        return List.of(children);
    }

    private Progress after(Progress before, Siblings children) {
        ChildRun run = before.run();
        if (run.problem() != null) {
            return before;
        } else if (++steps > MAX_STEPS) {
            return new Progress(run.afterAnything(), null);
        } else if (children instanceof Siblings.One one) {
            String tag = one.tag();
            ChildRun next = tag == null ? run.afterText() : run.afterTag(tag);
            Problem problem = next.problem();
            metWaiver |= problem != null && one.waived().contains(problem.code());
            return Progress.after(one.blame(), next);
        } else if (children instanceof Siblings.Matching matching) {
            metDeclaration = true;
            return Progress.after(matching.blame(), run.after(matching.model()));
        } else if (children instanceof Siblings.InOrder sequence) {
            Progress progress = before;
            for (Siblings part : sequence.parts()) {
                progress = after(progress, part);
            }
            return progress;
        } else if (children instanceof Siblings.Either choice) {
            return choice.options().stream()
                    .map(option -> after(before, option))
                    .reduce(Progress::or)
                    .orElse(before);
        } else if (children instanceof Siblings.Repeated repeated) {
            return afterRepeated(before, repeated);
        } else if (children instanceof Siblings.Promised promised) {
            Siblings actual = promised.actual();
            boolean isExact =
                    !Siblings.holds(actual, Siblings.Anything.class) && !Siblings.holds(actual, Siblings.Awaited.class);
            return after(before, isExact ? actual : promised.promise());
        }
        return new Progress(run.afterAnything(), null);
    }

    private Progress afterRepeated(Progress before, Siblings.Repeated repeated) {
        Progress progress = before;
        for (int i = 0; i != repeated.times(); i++) {
            Progress next = after(progress, repeated.part());
            next = repeated.times() < 0 ? progress.or(next) : next;
            if (next.run().equals(progress.run())) {
                break;
            }
            progress = next;
        }
        return progress;
    }
}
