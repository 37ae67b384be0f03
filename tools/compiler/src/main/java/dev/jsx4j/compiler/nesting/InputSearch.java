package dev.jsx4j.compiler.nesting;

import dev.jsx4j.compiler.summary.Formula;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Looks for an input that takes a branch. Conditions compare values with constants, so few values need trying: for
 * {@code level < 3} they are 2, 3 and 4.
 */
final class InputSearch {
    /** Whether there is such an input. */
    enum Answer {
        YES,
        NO,
        /** It depends on something that is not known, and is no data that could be assumed to have any value. */
        PERHAPS
    }

    private static final int MAX_STEPS = 2000;

    private final Assumptions assumptions;
    private final Formula goal;

    /** The variables and queries that need a value, each with the constants that it is compared with. */
    private final Map<Formula, Set<Object>> constants = new LinkedHashMap<>();

    private final Map<Formula, Object> values = new HashMap<>();
    private int steps;

    private InputSearch(Formula condition, Assumptions assumptions) {
        List<Formula> conditions = new ArrayList<>(List.of(condition));
        conditions.addAll(assumptions.conditionsOn(Assumptions.rootsOf(condition)));
        this.assumptions = assumptions;
        this.goal = Formula.all(conditions);
        for (Formula.Comparison comparison : comparisonsIn(goal)) {
            for (String root : Assumptions.rootsOf(comparison)) {
                constants.computeIfAbsent(new Formula.Variable(root), key -> new LinkedHashSet<>());
            }
            // Any other subject is computed from its variables, if it can be.
            if (assumptions.isData(comparison.subject())
                    && !comparison.subject().isCondition()) {
                constants
                        .computeIfAbsent(comparison.subject(), key -> new LinkedHashSet<>())
                        .add(comparison.constant());
            }
        }
    }

    /** Returns whether some input meets a condition as well as all that is assumed already. */
    static Answer of(Formula condition, Assumptions assumptions) {
        InputSearch search = new InputSearch(condition, assumptions);
        return search.search(List.copyOf(search.constants.keySet()));
    }

    static List<Formula.Comparison> comparisonsIn(Formula condition) {
        if (condition instanceof Formula.Comparison comparison) {
            return List.of(comparison);
        }
        return condition.isCondition()
                ? condition.operands().stream()
                        .flatMap(operand -> comparisonsIn(operand).stream())
                        .toList()
                : List.of();
    }

    /** Returns a value for each way in which comparisons with some constants can turn out. */
    static Set<Object> valuesAround(Collection<Object> constants) {
        Set<Object> values = new LinkedHashSet<>();
        for (Object constant : constants) {
            if (constant instanceof Long number) {
                values.addAll(List.of(number - 1, number, number + 1));
            } else if (constant instanceof Boolean) {
                values.addAll(List.of(true, false));
            } else {
                values.add(constant);
            }
        }
        if (values.stream().noneMatch(value -> value instanceof Long || value instanceof Boolean)) {
            values.add(Evaluation.OTHER);
        }
        return values;
    }

    private Answer search(List<Formula> unset) {
        if (Evaluation.of(goal, values) instanceof Boolean holds) {
            return holds ? Answer.YES : Answer.NO;
        } else if (unset.isEmpty() || ++steps > MAX_STEPS) {
            return Answer.PERHAPS;
        }
        Formula subject = unset.get(0);
        Answer answer = Answer.NO;
        for (Object candidate : candidatesFor(subject)) {
            values.put(subject, candidate);
            Answer found = search(unset.subList(1, unset.size()));
            if (found == Answer.YES) {
                return found;
            }
            answer = found == Answer.PERHAPS ? found : answer;
        }
        values.remove(subject);
        return answer;
    }

    private Set<Object> candidatesFor(Formula subject) {
        PossibleValues possible =
                subject instanceof Formula.Variable variable && variable.root().equals(variable.path())
                        ? assumptions.of(variable.path())
                        : PossibleValues.ANY;
        Set<Object> candidates = possible.open()
                ? valuesAround(constants.getOrDefault(subject, Set.of()))
                : new HashSet<>(possible.values());
        if (!possible.values().contains(Evaluation.NULL)) {
            candidates.remove(Evaluation.NULL);
        }
        if (!possible.complete()) {
            candidates.add(Evaluation.UNKNOWN);
        }
        return candidates;
    }
}
