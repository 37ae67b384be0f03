package dev.jsx4j.compiler.nesting;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import java.util.Map;

/**
 * Wrong nesting, as the code at hand sees it.
 *
 * @param problem what core's checker says of the end of the chain
 * @param declared whether it breaks a {@code Holds} model, which makes it an error. Otherwise it is a warning.
 */
record NestingFault(Problem problem, Blame blame, boolean declared) {
    /** What makes two faults the same, whatever places they were found in. */
    record Identity(String code, Location at, Location origin) {}

    Identity identity() {
        return new Identity(problem.code(), blame.at(), blame.origin());
    }

    /** Adds it to others, where an error takes the place of the same fault as a warning. */
    void addTo(Map<Identity, NestingFault> faults) {
        faults.merge(identity(), this, (first, second) -> second.declared && !first.declared ? second : first);
    }

    /** Returns whether it is plain to see in the markup itself, with no other source involved. */
    boolean isDirect() {
        return blame.next() == null && blame.note().isEmpty() && !declared;
    }
}
