package dev.jsx4j.compiler.summary;

import dev.jsx4j.compiler.summary.Formula.Known;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Turns a summary into JSON arrays that each start with their kind. {@code <p>{children}</p>} at line 3, column 9 is
 * {@code ["tag",3,9,"p",[],[],["parameter","children"]]}. {@link SummaryReader} does the reverse.
 */
final class SummaryWriter {
    /** Content below this many levels is written as unknown, which keeps the JSON within its reader's limit. */
    private static final int MAX_DEPTH = 300;

    private SummaryWriter() {}

    static List<?> summary(Summary summary, int depth) {
        int below = depth + 1;
        if (depth > MAX_DEPTH) {
            return List.of("unknown");
        } else if (summary instanceof Summary.HostTag tag) {
            List<?> attributes = tag.attributes().entrySet().stream()
                    .map(attribute -> List.of(attribute.getKey(), formula(attribute.getValue())))
                    .toList();
            List<?> content = summary(tag.content(), below);
            return List.of("tag", tag.at().line(), tag.at().column(), tag.name(), attributes, tag.waived(), content);
        } else if (summary instanceof Summary.Text text) {
            return List.of("text", text.at().line(), text.at().column(), formula(text.value()));
        } else if (summary instanceof Summary.Row row) {
            return headed("row", row.pieces().stream().map(piece -> summary(piece, below)));
        } else if (summary instanceof Summary.Choice choice) {
            return headed(
                    "choice",
                    choice.branches().stream()
                            .map(branch -> List.of(formula(branch.when()), summary(branch.then(), below))));
        } else if (summary instanceof Summary.Loop loop) {
            List<?> items = summary(loop.items(), below);
            return List.of("loop", loop.variable(), formula(loop.source()), items, summary(loop.body(), below));
        } else if (summary instanceof Summary.Parameter parameter) {
            return List.of("parameter", parameter.name());
        } else if (summary instanceof Summary.Use use) {
            return use(use, below);
        } else if (summary instanceof Summary.Declared declared) {
            List<?> model = model(declared.model());
            return List.of("declared", declared.at().line(), declared.at().column(), declared.label(), model);
        } else if (summary instanceof Summary.Promised promised) {
            return List.of("promised", summary(promised.promise(), below), summary(promised.actual(), below));
        }
        return List.of("unknown");
    }

    private static List<?> use(Summary.Use use, int depth) {
        Formula receiver = use.receiver();
        return List.of(
                "use",
                use.at().line(),
                use.at().column(),
                use.key(),
                use.label(),
                receiver == null ? List.of() : formula(receiver),
                use.arguments().entrySet().stream()
                        .map(argument -> argument(argument, depth))
                        .toList());
    }

    private static List<?> argument(Map.Entry<String, Summary.Argument> named, int depth) {
        Summary.Argument argument = named.getValue();
        Summary.Model demand = argument.demand();
        return List.of(
                named.getKey(),
                summary(argument.content(), depth),
                formula(argument.value()),
                argument.mayBeNull(),
                demand == null ? List.of() : model(demand));
    }

    private static List<?> model(Summary.Model model) {
        return List.of(model.expression(), model.host(), model.optional());
    }

    private static List<?> formula(Formula formula) {
        if (formula instanceof Known known) {
            return constant(known.value());
        } else if (formula instanceof Formula.Variable variable) {
            return List.of("variable", variable.path());
        } else if (formula instanceof Formula.Comparison comparison) {
            String relation = comparison.less() ? "<" : "=";
            return List.of(relation, formula(comparison.subject()), constant(comparison.constant()));
        }
        Stream<?> operands = formula.operands().stream().map(SummaryWriter::formula);
        return formula instanceof Formula.Query query
                ? headed("query", Stream.concat(Stream.of(query.name()), operands))
                : headed(formula instanceof Formula.Not ? "not" : "all", operands);
    }

    private static List<?> constant(Object value) {
        if (value instanceof Formula.Marker marker) {
            return List.of("marker", marker.name());
        } else if (value instanceof Double number) {
            // As text, since JSON has no infinity, and does not tell 1.0 from 1.
            return List.of("decimal", number.toString());
        }
        return value instanceof Formula.Length length ? List.of("length", length.items()) : List.of("value", value);
    }

    private static List<?> headed(String kind, Stream<?> rest) {
        return Stream.concat(Stream.of(kind), rest).toList();
    }
}
