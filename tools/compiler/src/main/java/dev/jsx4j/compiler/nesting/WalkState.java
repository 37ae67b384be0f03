package dev.jsx4j.compiler.nesting;

import dev.jsx4j.Location;
import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Summary;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the walk knows at one point of a body, apart from the place.
 *
 * @param items for the variable of each loop around this point, the content that it goes through
 * @param parent where the innermost tag around this point is written, if that is known
 * @param placer the use that put the argument which is being walked, if one is
 * @param trustsBranches whether a branch counts as taken merely because someone wrote it. That holds for the code that
 *     is being checked, but not for a source that it uses, whose branches may be there for other users.
 * @param conditional whether getting here depends on more than the assumptions' conditions tell
 */
record WalkState(
        Assumptions assumptions,
        Map<String, Summary> items,
        Location parent,
        @Nullable Placer placer,
        boolean trustsBranches,
        boolean conditional) {

    static WalkState of(Assumptions assumptions, boolean trustsBranches) {
        return new WalkState(assumptions, Map.of(), Location.UNKNOWN, null, trustsBranches, false);
    }

    WalkState inside(Summary.HostTag tag) {
        Placer below = placer == null ? null : placer.below();
        return new WalkState(assumptions, items, tag.at(), below, trustsBranches, conditional);
    }

    /** Enters a branch that some input takes. One that tests an item does not render every item. */
    WalkState assuming(Formula condition) {
        Map<String, Summary> untested = new HashMap<>(items);
        untested.keySet().removeAll(Assumptions.rootsOf(condition));
        return new WalkState(assumptions.assuming(condition), untested, parent, placer, trustsBranches, conditional);
    }

    /** Enters code that runs or not by some variables, in a way that cannot be followed. */
    WalkState doubting(Set<String> variables, boolean stillTrustsBranches) {
        return new WalkState(
                assumptions.doubting(variables), Map.of(), parent, placer, trustsBranches && stillTrustsBranches, true);
    }

    WalkState inLoop(Summary.Loop loop, PossibleValues item) {
        Map<String, Summary> more = new HashMap<>(items);
        more.put(loop.variable(), loop.items());
        return new WalkState(
                assumptions.with(loop.variable(), item), more, parent, placer, trustsBranches, conditional);
    }

    WalkState placedBy(@Nullable Placer other, Placer.Destination destination) {
        Location at = destination.parent().line() == 0 ? parent : destination.parent();
        return new WalkState(assumptions, items, at, other, trustsBranches, conditional);
    }

    /** Adds to a chain which use put its content here, if that helps to explain a problem with this code. */
    Blame noted(Blame blame, String code) {
        return placer == null ? blame : blame.noting(placer.note(code));
    }
}
