package dev.jsx4j.cli.data;

import dev.jsx4j.internal.Suggestions;
import dev.jsx4j.internal.Wording;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A Java type that one JSON string, number or boolean can stand for.
 *
 * @param expected ends the sentence "must be ..."
 * @param converter gives {@code null}, or throws, for a value that does not fit
 * @param names the values that it takes, if they can be listed
 */
record ScalarType(String expected, Function<Object, @Nullable Object> converter, List<String> names) {
    private static final Map<Class<?>, ScalarType> BY_TYPE = new HashMap<>();
    private static final ClassValue<ScalarType> ENUMS = new ClassValue<>() {
        @Override
        protected ScalarType computeValue(Class<?> type) {
            Map<String, Object> constants = new LinkedHashMap<>();
            for (Object constant : type.getEnumConstants()) {
                constants.put(((Enum<?>) constant).name(), constant);
            }
            List<String> names = List.copyOf(constants.keySet());
            for (Object constant : type.getEnumConstants()) {
                constants.putIfAbsent(constant.toString(), constant);
            }
            return new ScalarType(
                    Wording.anyOf(names.stream().map(Wording::quote).toList()), constants::get, names);
        }
    };

    static {
        add(Boolean.class, "true or false", value -> value instanceof Boolean ? value : null);
        text(String.class, "a string", text -> text);
        text(CharSequence.class, "a string", text -> text);
        text(Character.class, "a string of one character", text -> text.length() == 1 ? text.charAt(0) : null);
        text(URI.class, "a URI, with spaces and the like percent-encoded", URI::create);
        text(Path.class, "a path", Path::of);
        text(UUID.class, "a UUID of 36 characters", text -> text.length() == 36 ? UUID.fromString(text) : null);
        text(ZoneId.class, "a time zone, such as \"Europe/Paris\"", ZoneId::of);

        number(Byte.class, "a whole number that fits a byte", BigDecimal::byteValueExact);
        number(Short.class, "a whole number that fits a short", BigDecimal::shortValueExact);
        number(Integer.class, "a whole number that fits an int", BigDecimal::intValueExact);
        number(Long.class, "a whole number that fits a long", BigDecimal::longValueExact);
        number(BigInteger.class, "a whole number", BigDecimal::toBigIntegerExact);
        number(BigDecimal.class, "a number", number -> number);
        number(Float.class, "a number that fits a float", number -> finite(number.floatValue()));
        number(Double.class, "a number that fits a double", number -> finite(number.doubleValue()));
        add(Number.class, "a number", value -> value instanceof Number ? value : null);

        iso(LocalDate.class, "date", "2026-03-01", LocalDate::parse);
        iso(LocalTime.class, "time", "09:30", LocalTime::parse);
        iso(LocalDateTime.class, "date and time with no offset", "2026-03-01T09:30", LocalDateTime::parse);
        iso(
                Instant.class,
                "instant",
                "2026-03-01T09:30:00Z",
                text -> OffsetDateTime.parse(text).toInstant());
        iso(OffsetDateTime.class, "date and time with an offset", "2026-03-01T09:30+01:00", OffsetDateTime::parse);
        iso(ZonedDateTime.class, "date and time with an offset", "2026-03-01T09:30+01:00", ZonedDateTime::parse);
        iso(OffsetTime.class, "time with an offset", "09:30+01:00", OffsetTime::parse);
        iso(ZoneOffset.class, "offset", "+01:00", ZoneOffset::of);
        iso(Year.class, "year in a string", "2026", Year::parse);
        iso(YearMonth.class, "month", "2026-03", YearMonth::parse);
        iso(MonthDay.class, "day of the year", "--03-01", MonthDay::parse);
        iso(Duration.class, "duration", "PT1H30M", Duration::parse);
        iso(Period.class, "period", "P1Y2M", Period::parse);
    }

    static @Nullable ScalarType of(Class<?> type) {
        if (type.isEnum()) {
            return ENUMS.get(type);
        }
        return BY_TYPE.get(
                type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type);
    }

    /** Returns the Java value, or {@code null} if the JSON value does not fit. */
    @Nullable
    Object convert(Object value) {
        try {
            return converter.apply(value);
        } catch (ArithmeticException | DateTimeException | IllegalArgumentException e) {
            return null;
        }
    }

    /** Converts the key of an object, which is a string even where it stands for a number or a boolean. */
    @Nullable
    Object convertKey(String key) {
        Object converted = convert(key);
        if (converted == null && key.matches("true|false")) {
            return convert(Boolean.valueOf(key));
        }
        return converted == null && key.matches("-?\\d{1,100}(\\.\\d{1,100})?")
                ? convert(new BigDecimal(key))
                : converted;
    }

    /** Returns what to do about a value that does not fit, where the slip is a common one. */
    String adviceOn(Object value) {
        if (!(value instanceof String text)) {
            return !(value instanceof Map<?, ?>) && !(value instanceof List<?>) && convert(value.toString()) != null
                    ? "Put it in quotes."
                    : "";
        }
        return convertKey(text) != null
                ? "Leave out the quotes."
                : Suggestions.closest(text, names).map(Suggestions::didYouMean).orElse("");
    }

    private static @Nullable Object finite(Number number) {
        return Double.isFinite(number.doubleValue()) ? number : null;
    }

    private static void iso(Class<?> type, String what, String example, Function<String, @Nullable Object> parser) {
        text(type, "an ISO-8601 " + what + ", such as \"" + example + "\"", parser);
    }

    private static void text(Class<?> type, String expected, Function<String, @Nullable Object> parser) {
        add(type, expected, value -> value instanceof String text ? parser.apply(text) : null);
    }

    private static void number(Class<?> type, String expected, Function<BigDecimal, @Nullable Object> narrower) {
        add(type, expected, value -> value instanceof Number ? narrower.apply(new BigDecimal(value.toString())) : null);
    }

    private static void add(Class<?> type, String expected, Function<Object, @Nullable Object> converter) {
        BY_TYPE.put(type, new ScalarType(expected, converter, List.of()));
    }
}
