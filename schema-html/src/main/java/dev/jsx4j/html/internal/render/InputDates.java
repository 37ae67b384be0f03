package dev.jsx4j.html.internal.render;

import dev.jsx4j.html.internal.syntax.Tokens;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Fits a date or time from data to the input that shows it. A browser shows a blank field for anything but its own
 * syntax, so {@code 2026-05-06T07:08:09.123456} is written as {@code 2026-05-06T07:08:09.123} for
 * {@code type="datetime-local"}, and as {@code 2026-05-06} for {@code type="date"}.
 *
 * <p>Core has already turned a {@code java.time} value into its ISO text, so this reads text. Text that is no such value
 * stays as it is.
 */
final class InputDates {
    private static final Set<String> ATTRIBUTES = Set.of("value", "min", "max");
    private static final Set<String> TYPES = Set.of("date", "datetime-local", "month", "time", "week");

    /** Holds the pattern, so that it is compiled only once a page has such an input. */
    private static final class Iso {
        /** A date, a time or both; then perhaps an offset and a zone, for which no input has a place. */
        static final Pattern VALUE = Pattern.compile("\\+?(?<date>(?<month>[0-9]{4,6}-[0-9]{2})(?<day>-[0-9]{2})?)?"
                + "(?:(?:^|[T ])(?<time>[0-9]{2}:[0-9]{2}(?::[0-9]{2}(?:\\.[0-9]{1,3})?)?)(?:(?<=\\.[0-9]{3})[0-9]++)?"
                + "(?:Z|[+-][0-9:]{5,8})?(?:\\[[^]]++])?)?");
    }

    private InputDates() {}

    /** Returns false where the template itself rules out a date, so that other inputs cost nothing. */
    static boolean mayApply(Plan.Tag input, String attribute) {
        if (!ATTRIBUTES.contains(attribute)) {
            return false;
        }
        List<Plan.Binding> bindings = input.bindings();
        return bindings == null || bindings.stream().anyMatch(InputDates::mayBeDateType);
    }

    static String fitted(String data, Plan.Tag input, Markup<?> markup) {
        if (data.isEmpty() || data.charAt(0) > '9') {
            return data;
        }
        String type = Tokens.lowerCase(String.valueOf(AttributeForm.valueOf(input, "type", markup)));
        Matcher iso = TYPES.contains(type) ? Iso.VALUE.matcher(data) : null;
        return iso != null && iso.matches() ? Objects.requireNonNullElse(fitted(iso, type), data) : data;
    }

    private static @Nullable String fitted(Matcher iso, String type) {
        String day = iso.group("day") == null ? null : iso.group("date");
        String time = iso.group("time");
        return switch (type) {
            case "time" -> time;
            case "month" -> iso.group("month");
            case "date" -> day;
            case "week" -> day == null ? null : weekOf(day);
            default -> day == null ? null : day + "T" + Objects.requireNonNullElse(time, "00:00");
        };
    }

    private static @Nullable String weekOf(String day) {
        try {
            LocalDate date = LocalDate.parse(day);
            return String.format(
                    Locale.ROOT,
                    "%04d-W%02d",
                    date.get(IsoFields.WEEK_BASED_YEAR),
                    date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static boolean mayBeDateType(Plan.Binding binding) {
        Object constant = binding.constant();
        return binding.name().equals("type")
                && (constant == null || TYPES.contains(Tokens.lowerCase(constant.toString())));
    }
}
