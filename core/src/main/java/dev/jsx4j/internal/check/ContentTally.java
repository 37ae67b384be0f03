package dev.jsx4j.internal.check;

import dev.jsx4j.internal.content.Automaton;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.element.Items;
import dev.jsx4j.internal.schema.SchemaModel;
import dev.jsx4j.spi.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs one element's children through its content model without making a node for each. It can only say that all is
 * well; when it cannot, the {@link ContentCheck} finds out what is wrong and where.
 */
final class ContentTally {
    private final ContentCheck check;
    private final int[] found;
    private Automaton.State state;
    private int previous = ContentCheck.IGNORED;
    private boolean inDoubt;

    ContentTally(ContentCheck check) {
        this.check = check;
        this.found = new int[check.counts.size()];
        this.state = check.automaton.start();
    }

    /** Returns whether the children are surely valid. If {@code markup} is {@code null}, holes count as empty. */
    boolean accepts(List<Plan.Part> children, @Nullable FilledShape<?> markup) {
        addParts(children, markup);
        for (int i = 0; i < found.length; i++) {
            inDoubt |= found[i] < check.counts.get(i).min()
                    || found[i] > check.counts.get(i).max();
        }
        return state.isAccepting() && !inDoubt;
    }

    private void addParts(List<Plan.Part> parts, @Nullable FilledShape<?> markup) {
        for (int i = 0; i < parts.size(); i++) {
            Plan.Part part = parts.get(i);
            if (part instanceof PlanTag tag) {
                add(tag.symbol);
            } else if (part instanceof PlanHole hole && markup != null) {
                addContent(hole, markup.value(hole.slot()));
            } else if (part instanceof Plan.Text text) {
                addText(text.text());
            }
        }
    }

    private void addContent(PlanHole hole, @Nullable Object content) {
        if (content instanceof FilledShape<?> inner) {
            addMarkup(hole.planOf(inner), inner);
        } else if (content instanceof Items items) {
            addItems(hole, items);
        } else if (content != null) {
            addText(content);
        }
    }

    private void addItems(PlanHole hole, Items items) {
        FilledShape<?> sample = items.sampleOfAll();
        boolean repeatsTags = found.length == 0 && sample != null && hole.planOf(sample).symbols != null;
        for (int i = 0; i < items.size(); i++) {
            Automaton.State before = state;
            addContent(hole, items.get(i));
            if (repeatsTags && state == before) {
                // With nothing to count, the same tags would lead to this state again and again.
                return;
            }
        }
    }

    private void addMarkup(ShapePlan plan, FilledShape<?> markup) {
        if (plan.symbols == null) {
            addParts(plan.parts, markup);
            return;
        }
        for (int symbol : plan.symbols) {
            add(symbol);
        }
    }

    private void addText(Object text) {
        if (previous != SchemaModel.TEXT_SYMBOL) {
            add(check.symbolOf(text.toString()));
        }
    }

    private void add(int symbol) {
        inDoubt |= symbol == ContentCheck.UNKNOWN;
        if (symbol >= 0) {
            previous = symbol;
            state = state.after(symbol);
            for (int count : check.countsOf[symbol]) {
                found[count]++;
            }
        }
    }
}
