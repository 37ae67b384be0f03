package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the problems that rules find in one tag, less those that are waived. A rule may point at a descendant, as
 * one on a list does at an item too many. An author then writes the allowance on that descendant, so it counts too.
 */
final class UnwaivedProblems implements Consumer<Problem> {
    private final TagView tag;
    private final Consumer<Problem> problems;

    /** The waivers at each location below the tag. Collected only when a problem needs them. */
    private @Nullable Map<Location, Waivers> descendants;

    private UnwaivedProblems(TagView tag, Consumer<Problem> problems) {
        this.tag = tag;
        this.problems = problems;
    }

    static Consumer<Problem> of(TagView tag, Consumer<Problem> problems) {
        return tag.waivers().waivable().isEmpty() ? problems : new UnwaivedProblems(tag, problems);
    }

    @Override
    public void accept(Problem problem) {
        Problem kept = tag.waivers().apply(problem);
        if (kept != null && !isWaivedWhereItPoints(problem)) {
            problems.accept(kept);
        }
    }

    private boolean isWaivedWhereItPoints(Problem problem) {
        if (!tag.waivers().waivable().contains(problem.code())
                || problem.location().equals(tag.location())) {
            return false;
        }
        if (descendants == null) {
            descendants = new HashMap<>();
            tag.collectAllowancesBelow(descendants);
        }
        return descendants.getOrDefault(problem.location(), Waivers.IMPOSSIBLE).allows(problem.code());
    }
}
