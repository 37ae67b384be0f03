package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.content.Automaton;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.internal.schema.SchemaModel;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * Checks the order and number of an element's children. Whether each may stand there at all is its {@link Enclosure}'s
 * business, so one that may not counts as unknown here and gives no second error.
 */
final class ContentCheck implements Rule {
    /** In place of a symbol: a child that could be anything, such as an unfilled hole or a misplaced tag. */
    static final int UNKNOWN = -1;

    /** In place of a symbol: a child that content models pass over, such as blank text. */
    static final int IGNORED = -2;

    private final Enclosure enclosure;
    final ChildRules rules;
    final Automaton automaton;
    final List<ElementModel.Count> counts;
    /** The symbols that each count applies to. */
    private final BitSet[] counted;
    /** For each symbol, the indexes of the counts that apply to it. */
    final int[][] countsOf;

    ContentCheck(Enclosure enclosure, ChildRules rules) {
        this.enclosure = enclosure;
        this.rules = rules;
        this.automaton = rules.automaton();
        this.counts = rules.counts();
        this.counted = new BitSet[counts.size()];
        for (int i = 0; i < counted.length; i++) {
            counted[i] = enclosure.schema.model().symbols(counts.get(i).selector());
        }
        this.countsOf = new int[enclosure.schema.model().symbolCount()][];
        Arrays.fill(countsOf, new int[0]);
        for (int i = 0; i < counted.length; i++) {
            for (int symbol = counted[i].nextSetBit(0); symbol >= 0; symbol = counted[i].nextSetBit(symbol + 1)) {
                countsOf[symbol] = Arrays.copyOf(countsOf[symbol], countsOf[symbol].length + 1);
                countsOf[symbol][countsOf[symbol].length - 1] = i;
            }
        }
    }

    @Override
    public void check(Node.Tag element, Consumer<Problem> problems) {
        List<Node> children = element.children();
        int[] symbols = new int[children.size()];
        int previous = IGNORED;
        for (int i = 0; i < symbols.length; i++) {
            int symbol = symbolOf(children.get(i));
            symbols[i] = symbol == SchemaModel.TEXT_SYMBOL && previous == symbol ? IGNORED : symbol;
            previous = symbol == IGNORED ? previous : symbol;
        }
        if (checkOrder(element, symbols, problems)) {
            for (int i = 0; i < counted.length; i++) {
                checkCount(element, symbols, i, problems);
            }
        }
    }

    /** Returns whether no text could change the verdict. */
    boolean isIndifferentToText() {
        ElementModel parent = enclosure.parent();
        return parent != null && parent.content().isFree() && countsOf[SchemaModel.TEXT_SYMBOL].length == 0;
    }

    int symbolOf(String text) {
        return enclosure.ignores(text) ? IGNORED : enclosure.admitsText() ? SchemaModel.TEXT_SYMBOL : UNKNOWN;
    }

    int symbolOf(ElementModel element) {
        return element.isDefined() && !element.standsAnywhere() && enclosure.admits(element)
                ? element.symbol()
                : UNKNOWN;
    }

    private int symbolOf(Node child) {
        if (child instanceof Node.Text text) {
            return symbolOf(text.text());
        }
        return child instanceof TagView tag ? symbolOf(tag.definition()) : UNKNOWN;
    }

    private boolean checkOrder(Node.Tag element, int[] symbols, Consumer<Problem> problems) {
        Automaton.State state = automaton.start();
        boolean mayContinueText = false;
        for (int i = 0; i < symbols.length; i++) {
            if (symbols[i] == UNKNOWN) {
                state = state.afterAnything();
                mayContinueText = true;
            } else if (symbols[i] != IGNORED) {
                // Unknown content may be nothing, or text, and then this text goes on with the run before it.
                boolean joinsRun = mayContinueText && symbols[i] == SchemaModel.TEXT_SYMBOL;
                Automaton.State next = joinsRun ? state : state.after(symbols[i]);
                if (next.isDead()) {
                    problems.accept(outOfOrder(element, element.children().get(i), state));
                    return false;
                }
                state = next;
                mayContinueText = joinsRun;
            }
        }
        if (!state.isAccepting()) {
            problems.accept(rules.incomplete(nameOf(element), state, element.location()));
        }
        return state.isAccepting();
    }

    private void checkCount(Node.Tag element, int[] symbols, int index, Consumer<Problem> problems) {
        ElementModel.Count count = counts.get(index);
        int found = 0;
        int firstExtra = -1;
        boolean mayBeMore = false;
        for (int i = 0; i < symbols.length; i++) {
            mayBeMore |= symbols[i] == UNKNOWN;
            if (symbols[i] >= 0 && counted[index].get(symbols[i]) && found++ == count.max()) {
                firstExtra = i;
            }
        }
        if (firstExtra >= 0 && !isLifted(count, element)) {
            Location location = locate(element.children().get(firstExtra), element);
            problems.accept(rules.tooMany(nameOf(element), count, found, location));
        } else if (found < count.min() && !mayBeMore) {
            problems.accept(rules.tooFew(nameOf(element), count, found, element.location()));
        }
    }

    private static boolean isLifted(ElementModel.Count count, Node.Tag element) {
        Object value = count.unless() == null ? null : element.attribute(count.unless());
        return value != null && !value.equals(false);
    }

    private Problem outOfOrder(Node.Tag parent, Node child, Automaton.State state) {
        String subject = child instanceof Node.Tag tag ? nameOf(tag) : "text";
        return rules.outOfOrder(subject, nameOf(parent), state, locate(child, parent));
    }

    private static Location locate(Node child, Node.Tag parent) {
        return child instanceof Node.Tag tag ? tag.location() : parent.location();
    }

    private static String nameOf(Node.Tag tag) {
        boolean isAttribute = tag.definition() instanceof ElementModel element && element.isAttribute();
        return isAttribute ? tag.definition().toString() : "<" + tag.name() + ">";
    }
}
