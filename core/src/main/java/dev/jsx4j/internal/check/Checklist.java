package dev.jsx4j.internal.check;

import java.util.Arrays;
import java.util.List;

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

    /**
     * Returns the part that a renderer still needs checked if the values are {@linkplain
     * dev.jsx4j.internal.element.FilledShape#isPlain() plain}. For the commonest markup, such as a row, that is nothing.
     */
    Checklist forPlainValues() {
        return of(
                Arrays.stream(attributes)
                        .filter(open -> !open.takesAnyString() || (open.isUnique() && !isAloneInScope(open)))
                        .toList(),
                Arrays.stream(tags).filter(PlanTag::isOpenToPlainValues).toList(),
                Arrays.stream(holes)
                        .filter(hole -> !hole.context().takesAnyText)
                        .toList());
    }

    /** With no markup in the holes, a scope that begins in this shape holds only what this shape has. */
    private boolean isAloneInScope(OpenAttribute attribute) {
        PlanTag scope = attribute.scopeInShape();
        return scope != null
                && Arrays.stream(attributes)
                                .filter(other -> other.scopeInShape() == scope
                                        && other.binding()
                                                .name()
                                                .equals(attribute.binding().name()))
                                .count()
                        == 1;
    }
}
