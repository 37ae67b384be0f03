package dev.jsx4j.internal.tree;

import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.check.AttributeProblems;
import dev.jsx4j.internal.check.LoadedSchema;
import dev.jsx4j.internal.check.NodeFolding;
import dev.jsx4j.internal.json.JsonReader;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a JSON tree and checks it. */
public final class TreeReader {
    private static final String TRUST_ADVICE = "Read the tree as trusted if you can vouch for it.";

    private TreeReader() {}

    /** Returns the tree as an element, or throws {@link MarkupException} with all that is wrong with it. */
    public static <H> Element<H> read(Schema schema, String json, String file, boolean trusted) {
        List<Problem> problems = new ArrayList<>();
        Element<H> element = read(schema, json, file, trusted, problems, null);
        if (!problems.isEmpty()) {
            throw new MarkupException(problems);
        }
        return element;
    }

    /**
     * Returns the tree as an element even if its schema refuses it.
     *
     * @param problems gets what is wrong, in the order of the file
     * @param warnings gets what a build should warn of. If it is {@code null}, the tree is read as a piece that need not
     *     be a whole document.
     * @throws MarkupException if the JSON is no tree at all
     */
    public static <H> Element<H> read(
            Schema schema,
            String json,
            String file,
            boolean trusted,
            List<Problem> problems,
            @Nullable List<Problem> warnings) {
        Element<H> element =
                new TreeShapes((LoadedSchema) schema, file, trusted).toElement(JsonReader.read(json, file));
        List<Node> nodes =
                ((LoadedSchema) schema).resolve(element, warnings != null, problem -> problems.add(forTree(problem)));
        if (!trusted) {
            checkUntrusted(nodes, schema.provider().untrustedTreeRules(), problems);
        }
        if (warnings != null) {
            LoadedSchema.warn(nodes, warnings::add);
        }
        problems.sort(
                Comparator.comparingInt((Problem problem) -> problem.location().line())
                        .thenComparingInt(problem -> problem.location().column()));
        return element;
    }

    /** The checker advises a literal or {@code Trusted.of}, and a tree can have neither. */
    private static Problem forTree(Problem problem) {
        return problem.advice().startsWith(AttributeProblems.TRUST_ADVICE)
                ? new Problem(problem.location(), problem.code(), problem.message(), TRUST_ADVICE)
                : problem;
    }

    private static void checkUntrusted(List<Node> nodes, List<Rule> rules, List<Problem> problems) {
        for (Node node : nodes) {
            if (node instanceof Node.Tag tag) {
                if (((ElementModel) tag.definition()).isRaw()) {
                    problems.add(new Problem(
                            tag.location(),
                            Codes.UNTRUSTED_VALUE,
                            "<" + tag.name() + "> writes its content unescaped, so a tree cannot hold it",
                            TRUST_ADVICE));
                    continue;
                } else if (tag.definition().isDefined()) {
                    rules.forEach(rule -> rule.check(tag, problems::add));
                }
                checkUntrusted(NodeFolding.allInside(tag), rules, problems);
            }
        }
    }
}
