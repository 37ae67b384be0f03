package dev.jsx4j.html.internal.rules;

import dev.jsx4j.Location;
import dev.jsx4j.html.internal.inspect.InspectedTag;
import dev.jsx4j.html.internal.syntax.Tokens;
import dev.jsx4j.spi.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a child needs to know of its siblings. It is worked out once for a parent, since a look at all siblings from each
 * of them would take quadratic time.
 *
 * @param hasCaption whether a child is a figcaption, or may yet turn out to be one
 * @param firstContent where the first element stands, or {@code null} if text or something unknown comes before it
 * @param startsUnknown whether data has yet to decide what comes first
 * @param styles where the style elements stand
 * @param visibleMains where the main elements that are not hidden stand
 */
public record ChildSummary(
        boolean hasCaption,
        @Nullable Location firstContent,
        boolean startsUnknown,
        List<Location> styles,
        List<Location> visibleMains) {
    private static final Function<Node.Tag, ChildSummary> SUMMARIZE = ChildSummary::summarize;

    static ChildSummary of(InspectedTag parent) {
        return parent.tag().computed(SUMMARIZE);
    }

    /** Returns whether a main element that is not hidden has such a sibling before it. */
    public static boolean followsVisibleMain(InspectedTag main) {
        InspectedTag parent = main.parent();
        return parent != null && isNotFirst(main, of(parent).visibleMains());
    }

    /** Returns whether it is certain that other content comes before a style element. */
    boolean hasContentBefore(InspectedTag style) {
        return isNotFirst(style, styles)
                || (!startsUnknown && !style.tag().location().equals(firstContent));
    }

    /** Nodes have no identity, so they are told apart by place. Those that one loop made all count as later ones. */
    private static boolean isNotFirst(InspectedTag element, List<Location> places) {
        return places.size() > 1
                && (!places.get(0).equals(element.tag().location())
                        || places.get(0).equals(places.get(1)));
    }

    private static ChildSummary summarize(Node.Tag tag) {
        InspectedTag parent = new InspectedTag(tag, problem -> {});
        boolean hasCaption = !parent.knowsAllChildren();
        List<Location> styles = new ArrayList<>();
        List<Location> visibleMains = new ArrayList<>();
        for (InspectedTag child : parent.children()) {
            hasCaption |= child.is("figcaption");
            if (child.is("style")) {
                styles.add(child.tag().location());
            } else if (child.is("main") && child.lacks("hidden")) {
                visibleMains.add(child.tag().location());
            }
        }
        Node first = tag.children().stream()
                .filter(child -> !(child instanceof Node.Text text
                        && Tokens.strip(text.text()).isEmpty()))
                .findFirst()
                .orElse(Node.Unknown.VALUE);
        Location firstContent = first instanceof Node.Tag element ? element.location() : null;
        return new ChildSummary(hasCaption, firstContent, first == Node.Unknown.VALUE, styles, visibleMains);
    }
}
