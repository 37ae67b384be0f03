package dev.jsx4j.tooling;

import dev.jsx4j.internal.content.ContentModel;
import dev.jsx4j.internal.schema.ElementModel;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an element takes as content, by its own definition alone. What may stand at one point of a template also depends
 * on the ancestors there; ask a {@link Place} for that.
 */
public final class ContentSpec {
    /** The selector that matches a run of text. */
    public static final String TEXT = ContentModel.TEXT;

    /**
     * How many children, in any order, may match a selector.
     *
     * @param max {@code Integer.MAX_VALUE} for no bound
     * @param unless the attribute that lifts {@code max} while it is set and not false, or {@code null}
     */
    public record Bounds(
            String selector, int min, int max, @Nullable String unless) {}

    private final ElementModel parent;

    ContentSpec(ElementModel parent) {
        this.parent = parent;
    }

    /** Returns the content model as the schema file spells it, such as {@code heading? @block*}; empty for none. */
    public String expression() {
        return parent.contentExpression();
    }

    /**
     * Returns the selectors of all that may stand in the element. A transparent element takes what its own parent takes,
     * so for one of those this is the most that it ever can.
     */
    public Set<String> selectors() {
        Set<String> selectors = new LinkedHashSet<>(parent.content().mentioned());
        selectors.remove(ContentModel.TRANSPARENT);
        selectors.addAll(parent.transparent());
        return selectors;
    }

    /** Returns whether a child may stand in the element, at least when the element has the right parent. */
    public boolean mayTake(ElementSpec child) {
        Set<String> selectors = selectors();
        return child.standsAnywhere()
                ? !selectors.isEmpty()
                : selectors.stream().anyMatch(child::is);
    }

    /** Returns whether the content model itself names a child, so that it is taken whatever the element's parent is. */
    public boolean names(ElementSpec child) {
        return parent.content().mentioned().stream().anyMatch(child::is);
    }

    /** Returns whether text may stand in the element. */
    public boolean mayTakeText() {
        return selectors().contains(TEXT);
    }

    /** Returns whether the content model is met by no content at all. {@link #bounds()} may still ask for some. */
    public boolean mayBeEmpty() {
        return parent.content().accepting().get(0);
    }

    /** Returns the bounds on the number of children. */
    public List<Bounds> bounds() {
        return parent.counts().stream()
                .map(count -> new Bounds(count.selector(), count.min(), count.max(), count.unless()))
                .toList();
    }
}
