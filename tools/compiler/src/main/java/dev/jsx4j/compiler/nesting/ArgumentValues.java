package dev.jsx4j.compiler.nesting;

import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Formula.Known;
import dev.jsx4j.compiler.summary.Summary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Works out which values a use passes for the variables that its source tests. In
 * {@code inline ? <Text inline={inline}/> : null}, that is only {@code true}.
 */
final class ArgumentValues {
    /** A computed number beyond this counts as unknown, which ends a recursion such as {@code depth={depth + 1}}. */
    private static final long MAX_COMPUTED = 16;

    private final Assumptions assumptions;

    /** The paths of the variables that earlier arguments depend on. */
    private final List<String> taken = new ArrayList<>();

    private ArgumentValues(Assumptions assumptions) {
        this.assumptions = assumptions;
    }

    /** Returns what the source knows at its start. */
    static Assumptions of(Summary.Use use, Set<String> tested, Assumptions assumptions) {
        ArgumentValues arguments = new ArgumentValues(assumptions);
        Map<String, PossibleValues> given = new HashMap<>();
        for (String name : tested) {
            Summary.Argument argument = use.arguments().get(name);
            PossibleValues values = arguments.independent(formulaFor(use, name));
            given.put(name, argument == null || argument.mayBeNull() ? values : values.withoutNull());
        }
        return new Assumptions(given, PossibleValues.UNKNOWN, List.of());
    }

    /** Returns what a use passes for one of its source's variables. */
    static Formula formulaFor(Summary.Use use, String name) {
        Summary.Argument argument = use.arguments().get(name);
        Formula receiver = use.receiver();
        if (argument != null) {
            return argument.value();
        } else if (receiver == null || name.equals(Formula.WORLD)) {
            return new Formula.Variable(name);
        } else if (name.equals("this")) {
            return receiver;
        }
        return receiver instanceof Formula.Variable object
                ? new Formula.Variable(object.path() + "." + name)
                : Known.UNKNOWN;
    }

    /** Returns the values that a formula is known to be able to have. */
    static PossibleValues valuesOf(Formula formula, Assumptions assumptions) {
        if (formula instanceof Known known) {
            return PossibleValues.exactly(known.value());
        } else if (formula.isCondition()) {
            PossibleValues reached = thoseReached(formula, Set.of(true, false), true, assumptions);
            return reached.values().size() == 2 ? new PossibleValues(true, Set.of(), true) : reached;
        }
        Set<String> roots = Assumptions.rootsOf(formula);
        List<Formula.Comparison> tests = InputSearch.comparisonsIn(Formula.all(assumptions.conditionsOn(roots)));
        if (formula instanceof Formula.Variable variable && roots.contains(variable.path())) {
            return narrowed(formula, assumptions.of(variable.path()), tests, assumptions);
        } else if (isUnrestricted(formula) && assumptions.isData(formula)) {
            return narrowed(formula, PossibleValues.ANY, tests, assumptions);
        }
        return roots.size() <= 1 ? computed(formula, assumptions) : PossibleValues.UNKNOWN;
    }

    /** Two arguments that depend on one variable cannot be chosen freely, so the later one counts as unknown. */
    private PossibleValues independent(Formula formula) {
        PossibleValues values = valuesOf(formula, assumptions);
        if (values.isFixed()) {
            return values;
        }
        Set<String> roots = Assumptions.rootsOf(formula);
        List<String> paths = new ArrayList<>();
        formula.variables().forEach(variable -> paths.add(variable.path()));
        assumptions.tiedTo(roots).stream().filter(root -> !roots.contains(root)).forEach(paths::add);
        boolean isTaken = paths.stream().anyMatch(path -> taken.stream().anyMatch(other -> overlap(path, other)));
        taken.addAll(paths);
        return isTaken ? PossibleValues.UNKNOWN : values;
    }

    /** Returns whether a value may be anything if its variables may: {@code user.name()}, but not {@code min(n, 3)}. */
    private static boolean isUnrestricted(Formula formula) {
        if (!(formula instanceof Formula.Query query)) {
            return formula instanceof Formula.Variable;
        }
        boolean isOfApplication = query.name().contains(".") && !query.name().startsWith("java.");
        return isOfApplication
                || (query.operands().size() == 1
                        && isUnrestricted(query.operands().get(0)));
    }

    /** Returns those of a subject's values that pass the tests on the way here. */
    private static PossibleValues narrowed(
            Formula subject, PossibleValues all, List<Formula.Comparison> tests, Assumptions assumptions) {
        List<Object> constants = new ArrayList<>();
        for (Formula.Comparison test : tests) {
            if (test.subject().equals(subject)) {
                constants.add(test.constant());
            } else if (bearsOn(test, subject) && !all.isFixed()) {
                return PossibleValues.UNKNOWN;
            }
        }
        if (constants.isEmpty()) {
            return all;
        } else if (!all.open()) {
            return thoseReached(subject, all.values(), all.complete(), assumptions);
        }
        Formula isNull = Formula.is(subject, Evaluation.NULL);
        if (constants.stream().allMatch(Evaluation.NULL::equals)
                && InputSearch.of(Formula.not(isNull), assumptions) == InputSearch.Answer.YES) {
            return InputSearch.of(isNull, assumptions) == InputSearch.Answer.YES ? all : all.withoutNull();
        }
        Set<Object> candidates = InputSearch.valuesAround(constants);
        candidates.remove(Evaluation.OTHER);
        Formula isAnother = Formula.not(Formula.any(
                candidates.stream().map(value -> Formula.is(subject, value)).toList()));
        return thoseReached(
                subject, candidates, InputSearch.of(isAnother, assumptions) == InputSearch.Answer.NO, assumptions);
    }

    /** Returns whether a test of something else may restrict a subject, as one of {@code list.size()} does the list. */
    private static boolean bearsOn(Formula.Comparison test, Formula subject) {
        if (test.subject() instanceof Formula.Variable owner
                && test.constant().equals(Evaluation.NULL)
                && subject.variables().stream().allMatch(other -> isWithin(other.path(), owner.path()))) {
            return false;
        }
        return test.variables().stream()
                .anyMatch(
                        tested -> subject.variables().stream().anyMatch(other -> overlap(tested.path(), other.path())));
    }

    private static PossibleValues thoseReached(
            Formula subject, Set<Object> candidates, boolean areAll, Assumptions assumptions) {
        Set<Object> reached = new HashSet<>();
        boolean complete = areAll;
        for (Object candidate : candidates) {
            Formula isIt = candidate == Formula.Marker.PRESENT || candidate instanceof Formula.Length
                    ? Formula.not(Formula.is(subject, Evaluation.NULL))
                    : Formula.is(subject, candidate);
            InputSearch.Answer answer = InputSearch.of(isIt, assumptions);
            complete &= answer != InputSearch.Answer.PERHAPS;
            if (answer == InputSearch.Answer.YES) {
                reached.add(candidate);
            }
        }
        return new PossibleValues(false, reached, complete);
    }

    /** Returns the values of a formula in at most one variable, such as {@code depth - 1}, for each value of that. */
    private static PossibleValues computed(Formula formula, Assumptions assumptions) {
        Formula variable = formula.variables().stream()
                .findFirst()
                .map(Formula.class::cast)
                .orElse(Known.TRUE);
        PossibleValues inputs = variable.equals(formula) ? PossibleValues.UNKNOWN : valuesOf(variable, assumptions);
        if (inputs.open()) {
            boolean isShift = formula instanceof Formula.Query query
                    && query.name().equals("+")
                    && query.operands().get(0).equals(variable)
                    && query.operands().get(1) instanceof Known step
                    && step.value() instanceof Long;
            return isShift ? inputs : PossibleValues.UNKNOWN;
        }
        Set<Object> results = new HashSet<>();
        inputs.values().forEach(input -> results.add(Evaluation.of(formula, Map.of(variable, input))));
        boolean dropped = results.removeIf(result -> result.equals(Evaluation.UNKNOWN)
                || (result instanceof Long number && (number > MAX_COMPUTED || number < -MAX_COMPUTED)));
        return new PossibleValues(false, results, inputs.complete() && !dropped);
    }

    private static boolean overlap(String path, String other) {
        return isWithin(path, other) || isWithin(other, path);
    }

    /** Returns whether a path is another or a part of it, as {@code user.name} is of {@code user}. */
    private static boolean isWithin(String path, String other) {
        return (path + ".").startsWith(other + ".");
    }
}
