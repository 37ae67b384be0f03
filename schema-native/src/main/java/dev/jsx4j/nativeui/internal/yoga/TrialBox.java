package dev.jsx4j.nativeui.internal.yoga;

import dev.jsx4j.nativeui.internal.style.Attributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A sketch of a box for a {@link TrialLayout}: as much of it as decides how long Yoga takes over it.
 *
 * @param style its layout attributes
 * @param characters the length of its text, which stands in for a measured size; 0 if Yoga does not measure it
 * @param levels how many boxes the longest path down from it has, itself included
 * @param boxes how many boxes it has in all, itself included
 * @param digest a hash of all that is in it. Two sketches with one digest take equally long.
 */
public record TrialBox(
        Attributes style,
        Conformance conformance,
        int characters,
        List<TrialBox> children,
        int levels,
        int boxes,
        long digest) {
    /** Further siblings of one shape, such as the rows of a table, show nothing new. */
    private static final int MOST_ALIKE = 3;

    private static final long HASH_FACTOR = 0x9e3779b97f4a7c15L;

    /** Returns the sketch of a box with these attributes, of which only those for layout are kept. */
    public static TrialBox of(Attributes attributes, Conformance conformance, int characters, List<TrialBox> children) {
        Attributes style = attributes.only(YogaStyle::isLayoutKey);
        // The length of a text is left out, so that typing does not call for another trial.
        long digest = Objects.hash(style, conformance, characters > 0);
        int levels = 0;
        int boxes = 0;
        List<TrialBox> kept = new ArrayList<>();
        Map<Long, Integer> alike = new HashMap<>();
        for (TrialBox child : children) {
            if (alike.merge(child.digest, 1, Integer::sum) <= MOST_ALIKE) {
                kept.add(child);
                levels = Math.max(levels, child.levels);
                boxes += child.boxes;
                digest = Long.rotateLeft(digest * HASH_FACTOR, 29) + child.digest;
            }
        }
        return new TrialBox(style, conformance, characters, kept, levels + 1, boxes + 1, (digest + 1) * HASH_FACTOR);
    }

    /** Returns the box at the end of its longest path. */
    TrialBox deepestLeaf() {
        TrialBox deepest = this;
        while (!deepest.children.isEmpty()) {
            deepest = Collections.max(deepest.children, Comparator.comparingInt(TrialBox::levels));
        }
        return deepest;
    }
}
