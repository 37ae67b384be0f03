package dev.jsx4j.compiler.nesting;

import dev.jsx4j.compiler.summary.Summary;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables that can change what a source renders. Only those tell one use from another, so a thousand
 * {@code <Card title="..."/>} with different titles are worked out once.
 */
final class TestedVariables {
    private final Function<String, @Nullable Summary> summaries;
    private final Map<String, Set<String>> byKey = new HashMap<>();

    TestedVariables(Function<String, @Nullable Summary> summaries) {
        this.summaries = summaries;
    }

    /** Returns the names in their order, which is the same in every run. */
    Set<String> of(String key) {
        Set<String> tested = byKey.get(key);
        Summary summary = tested == null ? summaries.apply(key) : null;
        if (summary != null) {
            // A source that is met again while it is being read is taken to test all that it passes on.
            byKey.put(key, collect(summary, true, use -> use.arguments().keySet()));
            tested = collect(summary, true, use -> of(use.key()));
            byKey.put(key, tested);
        }
        return tested == null ? Set.of() : tested;
    }

    /** Text inside a tag is checked by its type where it is written, so only text at the top counts. */
    private static Set<String> collect(Summary summary, boolean isAtTop, Function<Summary.Use, Set<String>> testedBy) {
        Set<String> names = new TreeSet<>();
        if (summary instanceof Summary.HostTag tag) {
            return collect(tag.content(), false, testedBy);
        } else if (summary instanceof Summary.Text text && isAtTop) {
            names.addAll(Assumptions.rootsOf(text.value()));
        } else if (summary instanceof Summary.Row row) {
            row.pieces().forEach(piece -> names.addAll(collect(piece, isAtTop, testedBy)));
        } else if (summary instanceof Summary.Choice choice) {
            for (Summary.Branch branch : choice.branches()) {
                names.addAll(Assumptions.rootsOf(branch.when()));
                names.addAll(collect(branch.then(), isAtTop, testedBy));
            }
        } else if (summary instanceof Summary.Loop loop) {
            names.addAll(collect(loop.body(), isAtTop, testedBy));
            names.remove(loop.variable());
            names.addAll(collect(loop.items(), isAtTop, testedBy));
            names.addAll(Assumptions.rootsOf(loop.source()));
        } else if (summary instanceof Summary.Promised promised) {
            names.addAll(collect(promised.promise(), isAtTop, testedBy));
            names.addAll(collect(promised.actual(), isAtTop, testedBy));
        } else if (summary instanceof Summary.Use use) {
            testedBy.apply(use)
                    .forEach(name -> names.addAll(Assumptions.rootsOf(ArgumentValues.formulaFor(use, name))));
            use.arguments().values().forEach(argument -> names.addAll(collect(argument.content(), isAtTop, testedBy)));
        }
        return names;
    }
}
