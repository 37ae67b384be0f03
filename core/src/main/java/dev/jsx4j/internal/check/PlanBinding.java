package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.element.AttributeValue;
import dev.jsx4j.internal.element.ElementMaker;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.schema.AttributeModel;
import dev.jsx4j.internal.value.ValueSummary;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An attribute of a tag, and where its value comes from.
 *
 * @param constant the value, unless it is in a slot
 * @param slot the number of the slot that holds the value, or {@link #LITERAL}, or {@link #FROM_SPREAD}
 */
record PlanBinding(
        String name,
        @Nullable AttributeModel definition,
        @Nullable Object constant,
        int slot,
        Location location) implements Plan.Binding {
    static final int LITERAL = -1;
    static final int FROM_SPREAD = -2;

    /** Binds a value that a spread gave in one render. */
    static PlanBinding spread(String name, @Nullable AttributeModel definition, Object stored, Location location) {
        return new PlanBinding(name, definition, formFor(definition, stored), FROM_SPREAD, location);
    }

    @Override
    public @Nullable Object value(Markup<?> markup) {
        if (slot < 0) {
            return constant;
        }
        Object stored = ((FilledShape<?>) markup).value(slot);
        return stored == null || (stored instanceof String && !takesMarkup()) ? stored : formFor(definition, stored);
    }

    boolean takesMarkup() {
        return definition != null && definition.contentParent() != null;
    }

    /** Returns whether the template's author wrote this binding's {@code value}, or vouched for it. */
    boolean isLiteral(@Nullable Object value) {
        return slot == LITERAL || value instanceof Trusted;
    }

    /** Returns a stored {@link AttributeValue} in the form that the attribute's schema asks for. */
    static Object formFor(@Nullable AttributeModel definition, Object stored) {
        if (stored instanceof Trusted && (definition == null || definition.contentParent() == null)) {
            return stored;
        } else if (definition == null) {
            return AttributeValue.jsonForm(stored);
        } else if (definition.contentParent() != null) {
            return ElementMaker.fragment(AttributeValue.jsonForm(stored));
        } else if (definition.javaType() != null) {
            return AttributeValue.javaForm(stored);
        } else if ("date-time".equals(definition.format())
                && AttributeValue.javaForm(stored) instanceof TemporalAccessor time
                && (time instanceof OffsetDateTime || time instanceof ZonedDateTime)) {
            // JSON Schema's date-time needs the seconds, which toString() leaves out when they are zero.
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
        } else if (definition.format() != null && AttributeValue.javaForm(stored) instanceof ZonedDateTime time) {
            // No format of dates has Java's "[Europe/Paris]" at its end.
            return time.toOffsetDateTime().toString();
        }
        Object json = AttributeValue.jsonForm(stored);
        if (json instanceof Double || json instanceof Float || json instanceof BigDecimal) {
            return takesOnlyWholeNumbers(definition) ? withoutEmptyFraction((Number) json) : json;
        } else if (json instanceof List<?> list && list.contains(null) && definition.takesListOfText()) {
            // As in a hole, null is nothing: List.of(Optional.empty(), "wide") is one name.
            return list.stream().filter(Objects::nonNull).toList();
        }
        return json;
    }

    private static boolean takesOnlyWholeNumbers(AttributeModel definition) {
        Set<ValueSummary.Kind> kinds = definition.summary().kinds();
        return kinds.contains(ValueSummary.Kind.INTEGER) && !kinds.contains(ValueSummary.Kind.NUMBER);
    }

    /** JSON Schema counts {@code 300.0} as an integer, but those who read the output may not. */
    private static Number withoutEmptyFraction(Number number) {
        long whole = number.longValue();
        boolean isWhole = number instanceof BigDecimal exact
                ? exact.compareTo(BigDecimal.valueOf(whole)) == 0
                : number.doubleValue() == (double) whole && whole != Long.MAX_VALUE;
        return isWhole ? (Number) whole : number;
    }
}
