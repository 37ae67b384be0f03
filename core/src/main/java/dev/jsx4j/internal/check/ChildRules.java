package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.content.Automaton;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.internal.schema.SchemaModel;
import java.util.BitSet;
import java.util.List;

/**
 * The order and number of children that a parent demands, with the words for each breach. A render holds the real
 * children to them, and a build holds to them whatever the children may turn out to be.
 *
 * @param admitted the symbols that the content model mentions
 */
public record ChildRules(SchemaModel schema, Automaton automaton, BitSet admitted, List<ElementModel.Count> counts) {
    /** Words a child that comes in a state that does not expect it. {@code parent} is a name such as {@code <list>}. */
    public Problem outOfOrder(String child, String parent, Automaton.State state, Location location) {
        List<String> expected = state.expected();
        return new Problem(
                location,
                Codes.CHILD_ORDER,
                child + " cannot come at this point in " + parent,
                expected.isEmpty() ? "Nothing more may follow." : "Expected " + inWords(expected) + ".");
    }

    /** Words content that ends in a state that needs more. */
    public Problem incomplete(String parent, Automaton.State state, Location location) {
        return new Problem(location, Codes.MISSING_CHILD, parent + " needs " + inWords(state.needed()), "");
    }

    /** Words a count that is exceeded. {@code found} is a number, or a phrase in place of one. */
    public Problem tooMany(String parent, ElementModel.Count count, Object found, Location location) {
        String message = parent + " takes at most " + counted(count.max(), count, found);
        return new Problem(location, Codes.TOO_MANY_CHILDREN, message, "");
    }

    /** Words a count that is not reached. */
    public Problem tooFew(String parent, ElementModel.Count count, Object found, Location location) {
        String message = parent + " needs at least " + counted(count.min(), count, found);
        return new Problem(location, Codes.MISSING_CHILD, message, "");
    }

    /** Puts selectors in the words of a template's author. */
    public String inWords(List<String> selectors) {
        return PlacementProblems.inWords(schema, selectors);
    }

    private String counted(int bound, ElementModel.Count count, Object found) {
        String kind = inWords(List.of(count.selector()));
        return bound + " " + (bound == 1 ? kind.replace(" elements", " element") : kind) + ", but has " + found;
    }
}
