package dev.jsx4j.compiler.nesting;

import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Formula.Known;
import java.util.List;
import java.util.Map;

/** Computes formulas from the values of their variables. Whatever those do not settle is {@link #UNKNOWN}. */
final class Evaluation {
    static final Object UNKNOWN = Formula.Marker.UNKNOWN;
    static final Object NULL = Formula.Marker.NULL;

    /** Stands for a value that is not null, and equals none of the constants that it is compared with. */
    static final Object OTHER = new Object();

    private Evaluation() {}

    /** Returns the value of a formula, where {@code values} gives those of variables, and may give those of queries. */
    static Object of(Formula formula, Map<Formula, Object> values) {
        if (formula instanceof Known known) {
            return known.value();
        } else if (formula instanceof Formula.Comparison comparison) {
            return compare(of(comparison.subject(), values), comparison.less(), comparison.constant());
        } else if (formula instanceof Formula.Not not) {
            return of(not.condition(), values) instanceof Boolean holds ? (Object) !holds : UNKNOWN;
        } else if (formula instanceof Formula.All all) {
            return all(all.conditions(), values);
        }
        Object given = values.get(formula);
        if (given != null) {
            return given;
        }
        return formula instanceof Formula.Query query && !query.operands().isEmpty() ? query(query, values) : UNKNOWN;
    }

    private static Object all(List<Formula> conditions, Map<Formula, Object> values) {
        Object result = true;
        for (Formula condition : conditions) {
            Object holds = of(condition, values);
            if (holds.equals(false)) {
                return false;
            }
            result = holds.equals(true) ? result : UNKNOWN;
        }
        return result;
    }

    private static Object compare(Object value, boolean less, Object constant) {
        if (value instanceof Long number && constant instanceof Long other) {
            return less ? number < other : number.equals(other);
        } else if (value instanceof Number number && constant instanceof Number other) {
            return less ? number.doubleValue() < other.doubleValue() : number.doubleValue() == other.doubleValue();
        } else if (less || value.equals(UNKNOWN) || constant.equals(UNKNOWN)) {
            return UNKNOWN;
        } else if (value.equals(NULL) || constant.equals(NULL)) {
            return value.equals(constant);
        }
        boolean isVague = value == Formula.Marker.PRESENT || value instanceof Formula.Length;
        return isVague || constant == Formula.Marker.PRESENT || constant.equals(OTHER)
                ? UNKNOWN
                : (Object) value.equals(constant);
    }

    private static Object query(Formula.Query query, Map<Formula, Object> values) {
        Object first = of(query.operands().get(0), values);
        if (query.operands().size() == 1) {
            return property(query.name(), first);
        }
        Object second = of(query.operands().get(1), values);
        return switch (query.name()) {
            case "==" -> first.equals(OTHER) ? UNKNOWN : compare(first, false, second);
            case "<" -> compare(first, true, second);
            case "+" -> first instanceof Long left && second instanceof Long right ? (Object) (left + right) : UNKNOWN;
            case "orElse" -> first.equals(NULL) ? second : first.equals(OTHER) ? UNKNOWN : first;
            default -> UNKNOWN;
        };
    }

    private static Object property(String name, Object owner) {
        if (name.equals("map")) {
            return owner.equals(NULL) || owner instanceof Formula.Length ? owner : UNKNOWN;
        }
        long length =
                owner instanceof String text ? text.length() : owner instanceof Formula.Length list ? list.items() : -1;
        if (length < 0) {
            return UNKNOWN;
        }
        return switch (name) {
            case "isEmpty" -> length == 0;
            case "isBlank" -> owner.toString().isBlank();
            case "length", "size" -> length;
            default -> UNKNOWN;
        };
    }
}
