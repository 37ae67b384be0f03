package dev.jsx4j.internal.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a shape leaves for each render to check. */
final class Checklist {
    static final Checklist NOTHING = new Checklist(List.of(), List.of(), List.of());

    /** Those of tags with no spread. */
    final OpenAttribute[] attributes;

    final PlanTag[] tags;
    final PlanHole[] holes;

    private Checklist(List<OpenAttribute> attributes, List<PlanTag> tags, List<PlanHole> holes) {
        this.attributes = attributes.toArray(new OpenAttribute[0]);
        this.tags = tags.toArray(new PlanTag[0]);
        this.holes = holes.toArray(new PlanHole[0]);
    }

    static Checklist of(List<OpenAttribute> attributes, List<PlanTag> tags, List<PlanHole> holes) {
        return attributes.isEmpty() && tags.isEmpty() && holes.isEmpty()
                ? NOTHING
                : new Checklist(attributes, tags, holes);
    }

    /** Returns the part that a renderer still needs checked if every attribute is a string. */
    Checklist givenStringAttributes() {
        return of(
                Arrays.stream(attributes)
                        .filter(open -> !open.takesAnyString() || open.isUnique())
                        .toList(),
                Arrays.stream(tags)
                        .filter(tag -> tag.openContent != null || tag.hasRulesOpenToStrings)
                        .toList(),
                List.of(holes));
    }

    /** Returns what is left of that if no hole holds markup. For the commonest shapes, such as a row, it is nothing. */
    Checklist givenNoMarkup() {
        Map<List<Object>, Integer> uses = new HashMap<>();
        for (OpenAttribute open : attributes) {
            uses.merge(scopedName(open), 1, Integer::sum);
        }
        return of(
                Arrays.stream(attributes)
                        .filter(open -> !open.takesAnyString() || !isAloneInScope(open, uses))
                        .toList(),
                Arrays.stream(tags)
                        .filter(tag -> !tag.isSettledByText || tag.hasRulesOpenToStrings)
                        .toList(),
                Arrays.stream(holes)
                        .filter(hole -> !hole.context().takesAnyText)
                        .toList());
    }

    /** With no markup in the holes, a scope that begins in this shape holds only what this shape has. */
    private static boolean isAloneInScope(OpenAttribute open, Map<List<Object>, Integer> uses) {
        List<Object> name = scopedName(open);
        return !name.isEmpty() && uses.getOrDefault(name, 0) == 1;
    }

    /** Returns an attribute's scope and name, or nothing if it has no scope in this shape. */
    private static List<Object> scopedName(OpenAttribute open) {
        PlanTag scope = open.scopeInShape();
        return scope == null ? List.of() : List.of(scope, open.binding().name());
    }
}
