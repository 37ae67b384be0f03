package dev.jsx4j.compiler.summary;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A Java value or condition, reduced to what can decide a branch: {@code level > 2 && title != null} is an {@link All}
 * of two negated {@link Comparison}s. An {@code Optional} is the same as its value, or as null if it is empty.
 */
public sealed interface Formula {
    /** The variable that stands for all static state. Every use hands it on, so tests of one flag stay in step. */
    String WORLD = "#world";

    /** A constant: a Boolean, Long, Double, String (also for the name of an enum constant), a Length or a Marker. */
    record Known(Object value) implements Formula {
        /** The condition that always holds. */
        public static final Formula TRUE = new Known(true);

        /** The condition that never holds. */
        public static final Formula FALSE = new Known(false);

        /** Null, or an empty optional. */
        public static final Formula NULL = new Known(Marker.NULL);

        /** Some particular value that is not null. */
        public static final Formula PRESENT = new Known(Marker.PRESENT);

        /** Some particular value. */
        public static final Formula UNKNOWN = new Known(Marker.UNKNOWN);
    }

    /** The constants that have no value of their own. */
    enum Marker {
        /** Null, or an empty optional. */
        NULL,
        /** Not null, and otherwise unknown. */
        PRESENT,
        /** Not known. Unlike data, it cannot be assumed to take whichever value would cause a fault. */
        UNKNOWN
    }

    /** A list of which only the length is known. */
    record Length(int items) {}

    /** A parameter, as in {@link Summary.Parameter}, or a field of one: {@code user.admin}. */
    record Variable(String path) implements Formula {
        /** Returns the parameter that the path starts with. */
        public String root() {
            int dot = path.indexOf('.');
            return dot < 0 ? path : path.substring(0, dot);
        }
    }

    /** The result of a method or operator, such as {@code isEmpty} of {@code items}. Equal queries have equal results. */
    record Query(String name, List<Formula> operands) implements Formula {}

    /** Whether a value equals a constant or, if {@code less}, is less than it. */
    record Comparison(Formula subject, boolean less, Object constant) implements Formula {}

    /** The opposite of a condition. */
    record Not(Formula condition) implements Formula {}

    /** Whether each of some conditions holds. */
    record All(List<Formula> conditions) implements Formula {}

    /** Returns the condition that a value equals a constant. */
    static Formula is(Formula subject, Object constant) {
        if (subject instanceof Known known && !(known.value() instanceof Marker || known.value() instanceof Double)) {
            return new Known(known.value().equals(constant));
        }
        if (subject.isCondition() && constant instanceof Boolean wanted) {
            return wanted ? subject : not(subject);
        }
        return new Comparison(subject, false, constant);
    }

    /** Returns the opposite of a condition. */
    static Formula not(Formula condition) {
        if (condition instanceof Known known && known.value() instanceof Boolean holds) {
            return new Known(!holds);
        }
        return condition instanceof Not not ? not.condition() : new Not(condition);
    }

    /** Returns the condition that all of these hold. */
    static Formula all(List<Formula> conditions) {
        List<Formula> open = new ArrayList<>();
        for (Formula condition : conditions) {
            if (condition.equals(Known.FALSE)) {
                return Known.FALSE;
            } else if (condition instanceof All all) {
                open.addAll(all.conditions());
            } else if (!condition.equals(Known.TRUE)) {
                open.add(condition);
            }
        }
        return open.isEmpty() ? Known.TRUE : open.size() == 1 ? open.get(0) : new All(List.copyOf(open));
    }

    /** Returns the condition that at least one of these holds. */
    static Formula any(List<Formula> conditions) {
        return not(all(conditions.stream().map(Formula::not).toList()));
    }

    /** Returns whether it is a comparison, or is made of comparisons. */
    default boolean isCondition() {
        return this instanceof Comparison || this instanceof Not || this instanceof All;
    }

    /** Returns the formulas that it is directly made of. */
    default List<Formula> operands() {
        if (this instanceof Comparison comparison) {
            return List.of(comparison.subject());
        } else if (this instanceof Not not) {
            return List.of(not.condition());
        }
        return this instanceof All all ? all.conditions() : List.of();
    }

    /** Returns it and all that it is made of. */
    default Stream<Formula> parts() {
        return Stream.concat(Stream.of(this), operands().stream().flatMap(Formula::parts));
    }

    /** Returns the variables in it, in the order written. */
    default Set<Variable> variables() {
        Set<Variable> variables = new LinkedHashSet<>();
        collectVariables(this, variables);
        return variables;
    }

    private static void collectVariables(Formula formula, Set<Variable> variables) {
        if (formula instanceof Variable variable) {
            variables.add(variable);
        }
        formula.operands().forEach(operand -> collectVariables(operand, variables));
    }
}
