package dev.jsx4j.internal.content;

import java.util.BitSet;
import java.util.List;

/**
 * A regular expression over selectors, as a position automaton. Position 0 is the start; each other position is one
 * selector in the expression.
 *
 * @param selectors the selector at each position
 * @param follow for each position, those that may come next
 * @param accepting the positions at which the content may end
 * @param mentioned the selectors, each once
 */
public record ContentModel(List<String> selectors, List<BitSet> follow, BitSet accepting, List<String> mentioned) {
    public static final String TEXT = "#text";
    public static final String TRANSPARENT = "#transparent";

    /** Parses a model, or throws {@link IllegalArgumentException} with the reason. */
    public static ContentModel parse(String expression) {
        return new ModelParser(expression).parse();
    }

    /** Returns whether the model takes what it mentions in any order and number. */
    public boolean isFree() {
        int positions = selectors.size();
        boolean isFree = accepting.cardinality() == positions;
        for (BitSet next : follow) {
            isFree &= next.cardinality() == positions - 1;
        }
        return isFree;
    }
}
