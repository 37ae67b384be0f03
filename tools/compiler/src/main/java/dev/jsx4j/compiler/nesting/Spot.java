package dev.jsx4j.compiler.nesting;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.tooling.ChildRun;
import dev.jsx4j.tooling.DeclaredContent;
import dev.jsx4j.tooling.Place;
import org.jspecify.annotations.Nullable;

/**
 * What content is checked against: a place in the markup, or else a declared model.
 *
 * @param reading which definition a tag with no known parent is taken to have, where the schema has several for it
 * @param demand the model that the content must match. Then only its top is looked at, and {@code place} is the root.
 */
record Spot(Place place, int reading, @Nullable Demand demand) {
    /**
     * A declared model.
     *
     * @param owner how messages name what declares it, such as {@code 'children' of <Digest>}
     * @param optional whether it is also met by no content at all
     */
    record Demand(DeclaredContent content, String owner, boolean optional) {}

    /** Where a source puts one of its parameters. It is {@code conditional} if that depends on data. */
    record Landing(String parameter, Spot spot, boolean conditional) {}

    static Spot of(Place place) {
        return new Spot(place, 0, null);
    }

    /** Returns whether the order or number of siblings matters here. */
    boolean isOrdered() {
        return demand != null || ChildRun.isNeededIn(place);
    }

    /** Returns what is wrong with text here. {@code blank} is the text if that is only white space. */
    @Nullable
    Problem checkText(@Nullable String blank) {
        return demand != null
                ? demand.content().checkText(blank, demand.owner())
                : place.checkText(blank, true, Location.UNKNOWN);
    }
}
