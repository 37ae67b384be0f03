package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A hole in content, with the {@link Enclosure} in which whatever fills it is checked.
 *
 * @param parent the enclosing tag of the same shape, if there is one
 */
public record PlanHole(
        int slot, Enclosure enclosure, @Nullable PlanTag parent, Location location) implements Plan.Hole {
    @Override
    public @Nullable Object value(Markup<?> markup) {
        return ((FilledShape<?>) markup).value(slot);
    }

    @Override
    public ShapePlan planOf(Markup<?> content) {
        return enclosure.planOf(((FilledShape<?>) content).shape());
    }
}
