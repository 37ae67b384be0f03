package dev.jsx4j.compiler.nesting;

import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Formula.Known;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What is known of the variables at one point of a summary.
 *
 * @param given what the caller passed, by variable
 * @param otherwise what holds for a variable that is not in {@code given}
 * @param conditions those of the branches that lead here
 */
record Assumptions(Map<String, PossibleValues> given, PossibleValues otherwise, List<Formula> conditions) {
    /** For code that is checked by itself, where every variable is data. */
    static final Assumptions NONE = new Assumptions(Map.of(), PossibleValues.ANY, List.of());

    PossibleValues of(String variable) {
        return given.getOrDefault(variable, otherwise);
    }

    Assumptions with(String variable, PossibleValues values) {
        Map<String, PossibleValues> more = new HashMap<>(given);
        more.put(variable, values);
        return new Assumptions(more, otherwise, conditions);
    }

    /** Returns what is known inside a branch with this condition. */
    Assumptions assuming(Formula condition) {
        List<Formula> more = new ArrayList<>(conditions);
        for (Formula part : condition instanceof Formula.All all ? all.conditions() : List.of(condition)) {
            if (!rootsOf(part).stream().allMatch(root -> of(root).isFixed())) {
                more.add(part);
            }
        }
        return new Assumptions(given, otherwise, more);
    }

    /** Returns what is known after something that cannot be followed has tested these variables. */
    Assumptions doubting(Set<String> variables) {
        Map<String, PossibleValues> less = new HashMap<>(given);
        Set<String> tied = tiedTo(variables);
        tied.stream().filter(root -> !of(root).isFixed()).forEach(root -> less.put(root, PossibleValues.UNKNOWN));
        List<Formula> rest = conditions.stream()
                .filter(condition -> Collections.disjoint(rootsOf(condition), tied))
                .toList();
        return new Assumptions(less, otherwise, rest);
    }

    /** Returns the conditions that bear on some variables, if only by way of other variables. */
    List<Formula> conditionsOn(Set<String> variables) {
        Set<String> tied = tiedTo(variables);
        return conditions.stream()
                .filter(condition -> !Collections.disjoint(rootsOf(condition), tied))
                .toList();
    }

    /** Returns some variables with those that a condition ties to them, as {@code a || b} ties b to a. */
    Set<String> tiedTo(Set<String> variables) {
        Set<String> tied = new HashSet<>(variables);
        List<Set<String>> groups = conditions.stream().map(Assumptions::rootsOf).toList();
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Set<String> group : groups) {
                grew |= !Collections.disjoint(group, tied) && tied.addAll(group);
            }
        }
        return tied;
    }

    /** Returns whether a formula depends on data, and on nothing but data and constants. */
    boolean isData(Formula formula) {
        Set<String> roots = rootsOf(formula);
        return !roots.isEmpty()
                && roots.stream().allMatch(root -> of(root).open())
                && formula.parts().noneMatch(part -> part.equals(Known.UNKNOWN) || part.equals(Known.PRESENT));
    }

    /** Returns the parameters that a formula depends on: {@code user} for {@code user.admin}. */
    static Set<String> rootsOf(Formula formula) {
        Set<String> roots = new LinkedHashSet<>();
        formula.variables().forEach(variable -> roots.add(variable.root()));
        return roots;
    }
}
