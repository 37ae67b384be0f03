package dev.jsx4j.cli.waive;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.spi.Draft;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Checker;
import dev.jsx4j.tooling.Sketch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each breach in a draft the narrowest {@code jsx4j:allow}: its one code, on the element that it is about. Warnings
 * are waived too, so that the template builds with {@code --strict}. The draft is checked again until nothing is left,
 * since one breach can hide another.
 */
public final class DraftWaivers {
    private final Checker checker;
    private final Draft draft;
    private final List<DraftElement> roots;

    /** The elements in the order that they open. In the sketch, an element's "line" is its number here, from 1. */
    private final List<DraftElement> numbered = new ArrayList<>();

    private DraftWaivers(Schema schema, Draft draft) {
        this.checker = Checker.of(schema);
        this.draft = draft;
        this.roots = DraftElement.of(draft.content(), null);
    }

    /**
     * Returns the draft with its allowances, and a further note that counts them.
     *
     * @throws MarkupException with the breaches that the host does not let anyone waive
     */
    public static Draft addTo(Draft draft, Schema schema) {
        return new DraftWaivers(schema, draft).waiveAll();
    }

    private Draft waiveAll() {
        Checker.CheckedTree checked;
        do {
            numbered.clear();
            checked = checker.checkLiteral(new Sketch(sketch(draft.content(), roots, Location.UNKNOWN)));
        } while (allow(Stream.concat(checked.problems().stream(), checked.warnings().stream())
                .toList()));
        if (!checked.problems().isEmpty()) {
            throw new MarkupException(
                    checked.problems().stream().map(this::inDocument).toList());
        }
        List<String> notes = new ArrayList<>(draft.notes());
        checked.warnings().forEach(warning -> notes.add("warning: " + inDocument(warning)));
        count().ifPresent(notes::add);
        return new Draft(DraftElement.withAllowances(draft.content(), roots), notes);
    }

    /** Returns whether any allowance was added. */
    private boolean allow(List<Problem> breaches) {
        Set<String> waivable = checker.vocabulary().waivableCodes();
        Set<List<Object>> added = new HashSet<>();
        for (Problem breach : breaches) {
            DraftElement element = elementOf(breach);
            if (element == null || !waivable.contains(breach.code())) {
                continue;
            }
            // A breach that outlasts an allowance on its own element is one that the parent's check finds.
            boolean triedBefore =
                    element.allowed.contains(breach.code()) && !added.contains(List.of(element, breach.code()));
            DraftElement target = triedBefore ? element.parent : element;
            if (target != null && target.allowed.add(breach.code())) {
                added.add(List.of(target, breach.code()));
            }
        }
        return !added.isEmpty();
    }

    private List<Sketch.Part> sketch(List<Draft.Piece> pieces, List<DraftElement> elements, Location ofParent) {
        List<Sketch.Part> parts = new ArrayList<>();
        int next = 0;
        for (Draft.Piece piece : pieces) {
            if (piece instanceof Draft.Tagged) {
                parts.add(sketch(elements.get(next++)));
            } else if (piece instanceof Draft.Prose prose && !prose.text().isEmpty()) {
                parts.add(new Sketch.Text(prose.text(), ofParent));
            } else if (piece instanceof Draft.Verbatim verbatim
                    && !verbatim.text().isEmpty()) {
                parts.add(new Sketch.Text(verbatim.text(), ofParent));
            }
        }
        return parts;
    }

    private Sketch.Tag sketch(DraftElement element) {
        numbered.add(element);
        Location number = new Location(element.source.location().file(), numbered.size(), 1);
        List<Sketch.Setting> settings = new ArrayList<>();
        element.attributes().forEach((name, value) -> settings.add(new Sketch.Literal(name, value, number)));
        return new Sketch.Tag(
                element.source.tag(), settings, sketch(element.source.content(), element.children, number), number);
    }

    private @Nullable DraftElement elementOf(Problem problem) {
        int number = problem.location().line();
        return number >= 1 && number <= numbered.size() ? numbered.get(number - 1) : null;
    }

    private Problem inDocument(Problem problem) {
        DraftElement element = elementOf(problem);
        return element == null
                ? problem
                : new Problem(element.source.location(), problem.code(), problem.message(), problem.advice());
    }

    /** Returns a note such as "added jsx4j:allow to 3 elements: 2 invalid-value, 1 unknown-element." */
    private Optional<String> count() {
        Map<String, Integer> byCode = new TreeMap<>();
        numbered.forEach(element -> element.ownCodes().forEach(code -> byCode.merge(code, 1, Integer::sum)));
        long elements =
                numbered.stream().filter(each -> !each.ownCodes().isEmpty()).count();
        String codes = byCode.entrySet().stream()
                .map(code -> code.getValue() + " " + code.getKey())
                .collect(Collectors.joining(", "));
        return elements == 0
                ? Optional.empty()
                : Optional.of("added " + Sketch.ALLOW + " to " + elements
                        + (elements == 1 ? " element: " : " elements: ") + codes + ".");
    }
}
