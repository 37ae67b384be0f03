package dev.jsx4j.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The checks that a shape alone cannot settle, and that each render must therefore make. For
 * <code>&lt;heading level={n}&gt;{title}&lt;/heading&gt;</code> they are the value of {@code n} and the content of the
 * hole. A plan has three such lists, since plainer values need fewer checks.
 */
final class Checklist {
    static final Checklist NOTHING = new Checklist(List.of(), List.of(), List.of());

    /** The attributes to check. A tag with a spread is among {@link #tags} instead, as its names are not yet known. */
    final OpenAttribute[] attributes;

    /** The tags with a spread, with holes among children whose order matters, or with an undecided rule. */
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

    /** Returns the checks that a render still needs when every attribute from data is a string. */
    Checklist givenStringAttributes() {
        List<OpenAttribute> attributesLeft = new ArrayList<>();
        for (OpenAttribute open : attributes) {
            if (!open.takesAnyString() || open.isUnique()) {
                attributesLeft.add(open);
            }
        }
        List<PlanTag> tagsLeft = new ArrayList<>();
        for (PlanTag tag : tags) {
            if (tag.contentCheckAtRender != null || tag.hasRulesThatReadValues) {
                tagsLeft.add(tag);
            }
        }
        return of(attributesLeft, tagsLeft, List.of(holes));
    }

    /**
     * Returns the checks that a render still needs when attributes and holes all hold plain text. A typical table row
     * needs none.
     */
    Checklist givenNoMarkup() {
        Map<List<Object>, Integer> uses = new HashMap<>();
        for (OpenAttribute open : attributes) {
            uses.put(scopedName(open), uses.getOrDefault(scopedName(open), 0) + 1);
        }
        List<OpenAttribute> attributesLeft = new ArrayList<>();
        for (OpenAttribute open : attributes) {
            if (!open.takesAnyString() || !isAloneInScope(open, uses)) {
                attributesLeft.add(open);
            }
        }
        List<PlanTag> tagsLeft = new ArrayList<>();
        for (PlanTag tag : tags) {
            if (!tag.contentIsValidWithAnyText || tag.hasRulesThatReadValues) {
                tagsLeft.add(tag);
            }
        }
        List<PlanHole> holesLeft = new ArrayList<>();
        for (PlanHole hole : holes) {
            if (!hole.enclosure().takesAnyText) {
                holesLeft.add(hole);
            }
        }
        return of(attributesLeft, tagsLeft, holesLeft);
    }

    /**
     * Returns whether a value that must be unique has nothing to clash with: the ancestor inside which it must be unique
     * is in this shape, and has no other attribute of that name in it. This holds only while no hole adds markup.
     */
    private static boolean isAloneInScope(OpenAttribute open, Map<List<Object>, Integer> uses) {
        List<Object> name = scopedName(open);
        return !name.isEmpty() && uses.getOrDefault(name, 0) == 1;
    }

    /** Returns the ancestor inside which an attribute is unique and its name, or nothing if the shape lacks that tag. */
    private static List<Object> scopedName(OpenAttribute open) {
        PlanTag scope = open.scopeInShape();
        return scope == null ? List.of() : List.of(scope, open.binding().name());
    }
}
