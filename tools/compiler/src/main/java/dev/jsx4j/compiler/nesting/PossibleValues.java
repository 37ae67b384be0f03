package dev.jsx4j.compiler.nesting;

import dev.jsx4j.compiler.summary.Formula;
import java.util.HashSet;
import java.util.Set;

/**
 * The values that a variable is known to be able to have.
 *
 * @param open whether it is data, which can be any value but null
 * @param values the constants that it can be, null's marker among them
 * @param complete whether it can be nothing else. If not, a branch that none of these values takes may still be taken.
 */
record PossibleValues(boolean open, Set<Object> values, boolean complete) {
    static final PossibleValues ANY = new PossibleValues(true, Set.of(Formula.Marker.NULL), true);
    static final PossibleValues UNKNOWN = new PossibleValues(false, Set.of(), false);

    static PossibleValues exactly(Object constant) {
        return constant == Formula.Marker.UNKNOWN ? UNKNOWN : new PossibleValues(false, Set.of(constant), true);
    }

    /** Returns whether it is one known value, which no other variable can tell more about. */
    boolean isFixed() {
        return !open && complete && values.size() == 1;
    }

    /** Returns its one value if it is fixed, and otherwise the marker of an unknown one. */
    Object only() {
        return isFixed() ? values.iterator().next() : Formula.Marker.UNKNOWN;
    }

    /** Returns the same values, of which null is no longer known to be one. */
    PossibleValues withoutNull() {
        if (isFixed() || !values.contains(Formula.Marker.NULL)) {
            return this;
        }
        Set<Object> rest = new HashSet<>(values);
        rest.remove(Formula.Marker.NULL);
        return new PossibleValues(open, rest, false);
    }
}
