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

/** The values that attributes with {@code uniqueIn} have had so far. */
final class UniqueValues {
    /** An attribute below one element of the output, or below none. */
    private record Scope(@Nullable Frame frame, @Nullable PlanTag tag, String attribute) {}

    private final Map<Scope, Map<String, Location>> seen = new HashMap<>();

    /** Notes a value, and returns a problem if its scope has had it already. */
    @Nullable
    Problem add(Frame frame, PlanTag tag, PlanBinding binding, Object value) {
        AttributeModel attribute = Objects.requireNonNull(binding.definition());
        Scope scope = scopeOf(frame, tag, binding.name(), Objects.requireNonNull(attribute.uniqueIn()));
        String text = value.toString();
        Location first = seen.computeIfAbsent(scope, key -> new HashMap<>()).putIfAbsent(text, binding.location());
        if (first == null) {
            return null;
        }
        PlanTag owner = scope.tag();
        return new Problem(
                binding.location(),
                Codes.DUPLICATE_VALUE,
                "the " + binding.name() + " " + Wording.quote(text) + " of <" + tag.name() + "> is used twice"
                        + (owner == null ? "" : " in one <" + owner.name() + ">"),
                first.line() == 0 || first.equals(binding.location())
                        ? "Give each its own."
                        : "It is first used at " + first + ".");
    }

    private static Scope scopeOf(Frame start, PlanTag tag, String attribute, List<String> selectors) {
        PlanTag ancestor = tag.parent;
        for (Frame frame = start; frame != null && !selectors.isEmpty(); frame = frame.outer) {
            for (; ancestor != null; ancestor = ancestor.parent) {
                for (String selector : selectors) {
                    if (ancestor.definition().is(selector)) {
                        return new Scope(frame, ancestor, attribute);
                    }
                }
            }
            ancestor = frame.enclosingTag();
        }
        return new Scope(null, null, attribute);
    }
}
