package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Wording;
import dev.jsx4j.internal.schema.AttributeModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values that attributes with {@code uniqueIn}, such as ids, have had so far in one check. */
final class UniqueValues {
    /**
     * A value in the scope in which it must be unique. One tag of a shape may be rendered many times, so a scope is a
     * tag together with the {@link Frame#serial} of one use of its shape.
     *
     * @param owner the tag that is the scope, or {@code null} if the scope is all that is rendered
     */
    private record Use(int frame, @Nullable PlanTag owner, String attribute, String value) {
        // Written out, since a record's own are linked on first use, which slows the first render.
        @Override
        public int hashCode() {
            return 31 * (31 * frame + Objects.hashCode(owner)) + value.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Use that
                    && frame == that.frame
                    && owner == that.owner
                    && attribute.equals(that.attribute)
                    && value.equals(that.value);
        }
    }

    private final Map<Use, Location> seen = new HashMap<>();

    /** Notes a value, and returns a problem if its scope has had it already. */
    @Nullable
    Problem add(Frame frame, PlanTag tag, PlanBinding binding, Object value) {
        AttributeModel attribute = Objects.requireNonNull(binding.definition());
        String text = value.toString();
        Use use = use(frame, tag, Objects.requireNonNull(attribute.uniqueIn()), binding.name(), text);
        Location first = seen.putIfAbsent(use, binding.location());
        if (first == null) {
            return null;
        }
        PlanTag owner = use.owner();
        return tag.waivers.apply(new Problem(
                binding.location(),
                Codes.DUPLICATE_VALUE,
                "the " + binding.name() + " " + Wording.quote(text) + " of <" + tag.name() + "> is used twice"
                        + (owner == null ? "" : " in one <" + owner.name() + ">"),
                first.line() == 0 || first.equals(binding.location())
                        ? "Give each its own."
                        : "It is first used at " + first + "."));
    }

    /** Returns the nearest of a tag and its ancestors in the same shape that matches a selector. */
    static @Nullable PlanTag scopeAmong(@Nullable PlanTag innermost, List<String> selectors) {
        for (PlanTag tag = innermost; tag != null; tag = tag.parent) {
            for (String selector : selectors) {
                if (tag.definition().is(selector)) {
                    return tag;
                }
            }
        }
        return null;
    }

    private static Use use(Frame start, PlanTag tag, List<String> selectors, String attribute, String value) {
        PlanTag ancestor = tag.parent;
        for (Frame frame = start; frame != null && !selectors.isEmpty(); frame = frame.outer) {
            PlanTag scope = scopeAmong(ancestor, selectors);
            if (scope != null) {
                return new Use(frame.serial, scope, attribute, value);
            }
            ancestor = frame.enclosingTag();
        }
        return new Use(0, null, attribute, value);
    }
}
