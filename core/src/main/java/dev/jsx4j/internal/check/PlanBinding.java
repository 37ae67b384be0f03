package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.internal.element.AttributeValues;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.schema.AttributeModel;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * An attribute with a constant value, or with a slot that holds its value.
 *
 * @param slot {@link #NO_SLOT} for a literal, and for what a spread gave
 */
public record PlanBinding(
        String name,
        @Nullable AttributeModel definition,
        @Nullable Object constant,
        int slot,
        Location location) implements Plan.Binding {
    public static final int NO_SLOT = -1;

    /** Binds what a spread gave. */
    static PlanBinding spread(String name, @Nullable AttributeModel definition, Object frozen, Location location) {
        return new PlanBinding(name, definition, plain(frozen, definition), NO_SLOT, location);
    }

    @Override
    public @Nullable Object value(Markup<?> markup) {
        if (slot == NO_SLOT) {
            return constant;
        }
        Object frozen = ((FilledShape<?>) markup).value(slot);
        return frozen == null || frozen instanceof String ? frozen : plain(frozen, definition);
    }

    private static Object plain(Object frozen, @Nullable AttributeModel definition) {
        if (definition != null && definition.javaType() != null) {
            return frozen;
        }
        // No format of dates has Java's "[Europe/Paris]" at its end.
        boolean dropsZone = definition != null && definition.format() != null;
        return AttributeValues.plain(
                dropsZone && frozen instanceof ZonedDateTime time ? time.toOffsetDateTime() : frozen);
    }
}
