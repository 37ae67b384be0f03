package dev.jsx4j.internal.element;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.UUID;

/** The Java types that markup takes as a single number or text. */
final class Scalars {
    private Scalars() {}

    static boolean isImmutableNumber(Object value) {
        return value instanceof Number
                && (value instanceof Integer
                        || value instanceof Double
                        || value instanceof Long
                        || value instanceof Float
                        || value instanceof Short
                        || value instanceof Byte
                        || value instanceof BigDecimal
                        || value instanceof BigInteger);
    }

    /** Returns whether the value's {@code toString()} is meant for people. */
    static boolean isText(Object value) {
        return value instanceof Enum<?>
                || value instanceof Character
                || value instanceof URI
                || value instanceof UUID
                || value instanceof ZoneId
                || value instanceof CharSequence
                || value instanceof TemporalAccessor
                || value instanceof TemporalAmount;
    }
}
