package dev.jsx4j.cli.data;

import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Suggestions;
import dev.jsx4j.internal.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Describes and collects what is wrong with a data file. */
final class DataProblems {
    /** Reading stops after this many errors, since one mistake in a long array repeats in every item. */
    private static final int MOST_REPORTED = 100;

    private final List<Problem> errors = new ArrayList<>();
    private final Set<List<Object>> unknownKeys = new HashSet<>();
    private final Consumer<Problem> warnings;

    DataProblems(Consumer<Problem> warnings) {
        this.warnings = warnings;
    }

    int count() {
        return errors.size();
    }

    void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new MarkupException(errors);
        }
    }

    void mismatch(DataPath place, String expected, @Nullable Object value, String advice) {
        String found =
                value instanceof Map<?, ?> ? "an object" : value instanceof List<?> ? "an array" : Wording.quote(value);
        add(place, "invalid-data", place + " must be " + expected + ", but is " + found, advice);
    }

    void absent(DataPath place, boolean isNull) {
        add(
                place,
                "missing-data",
                place + (isNull ? " is null" : " is missing"),
                "Give it a value, or make its type Optional or @Nullable.");
    }

    void unsupported(DataPath place, Class<?> type) {
        add(
                place,
                "unsupported-data",
                place + " has the type " + type.getTypeName() + ", which JSON cannot give",
                "Make it a record, or render a component that makes this value itself.");
    }

    void refusedByRecord(DataPath place, Class<?> record, Throwable cause) {
        add(place, "invalid-data", record.getSimpleName() + " refuses " + place + ": " + cause, "");
    }

    void inTree(DataPath place, Problem problem) {
        add(place, problem.code(), "in " + place + ", " + problem.message(), problem.advice());
    }

    /** Warns once for each key of each record. */
    void unknownKey(DataPath place, Class<?> record, List<String> known) {
        if (unknownKeys.size() < MOST_REPORTED && unknownKeys.add(List.of(record, place.step()))) {
            String advice = Suggestions.closest(place.step().toString(), known)
                    .map(Suggestions::didYouMean)
                    .orElse(known.isEmpty() ? "It takes no data." : "It takes " + Wording.anyOf(known) + ".");
            String message = place + " is not used by " + record.getSimpleName();
            warnings.accept(new Problem(place.location(), "unknown-key", message, advice));
        }
    }

    private void add(DataPath place, String code, String message, String advice) {
        if (errors.size() == MOST_REPORTED) {
            String tooMany = "the data has more than " + MOST_REPORTED + " errors";
            errors.add(new Problem(place.location(), "invalid-data", tooMany, "The rest was not read."));
            throwIfAny();
        }
        errors.add(new Problem(place.location(), code, message, advice));
    }
}
