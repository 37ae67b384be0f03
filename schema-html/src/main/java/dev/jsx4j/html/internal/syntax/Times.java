package dev.jsx4j.html.internal.syntax;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** HTML's dates, times and durations. A second may have the nine decimals of {@code java.time}: browsers read them. */
public final class Times {
    private static final String YEAR = "(?!0++(?:-|$))([0-9]{4,9})";
    private static final String TIME = "(?:[01][0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:\\.[0-9]{1,9})?)?";
    private static final String OFFSET = "(?:Z|[+-](?:[01][0-9]|2[0-3]):?[0-5][0-9])";
    private static final String DAY = YEAR + "-(0[1-9]|1[0-2])-([0-9]{2})";

    private static final Pattern DATE = Pattern.compile(DAY);
    private static final Pattern LOCAL = Pattern.compile(DAY + "[T ]" + TIME);
    private static final Pattern INSTANT = Pattern.compile(DAY + "[T ]" + TIME + OFFSET);
    private static final Pattern MONTH = Pattern.compile(YEAR + "-(0[1-9]|1[0-2])");
    private static final Pattern WEEK = Pattern.compile(YEAR + "-W([0-9]{2})");
    private static final Pattern CLOCK = Pattern.compile(TIME);
    private static final Pattern YEAR_OR_OFFSET = Pattern.compile(YEAR + "|" + OFFSET);
    private static final Pattern ISO_DURATION =
            Pattern.compile("P(?=.)([0-9]++D)?(T(?=.)([0-9]++H)?([0-9]++M)?([0-9]++(\\.[0-9]{1,9})?S)?)?");
    private static final Pattern SPELLED_DURATION =
            Pattern.compile("([0-9]++\\s*+[WwDdHhMm]\\s*+|[0-9]++(\\.[0-9]{1,3})?\\s*+[Ss]\\s*+){1,5}");

    private Times() {}

    /** Returns whether a time element can stand for this text. */
    public static boolean isAny(String padded) {
        String text = Tokens.strip(padded);
        return isDate(text)
                || isInstant(text)
                || isLocal(text)
                || isTime(text)
                || isMonth(text)
                || isWeek(text)
                // A day without a year may be 29 February.
                || isDate("2000-" + (text.startsWith("--") ? text.substring(2) : text))
                || YEAR_OR_OFFSET.matcher(text).matches()
                || ISO_DURATION.matcher(text).matches()
                || SPELLED_DURATION.matcher(text).matches();
    }

    public static boolean isDate(String text) {
        return isRealDay(DATE.matcher(text));
    }

    public static boolean isLocal(String text) {
        return isRealDay(LOCAL.matcher(text));
    }

    public static boolean isInstant(String text) {
        return isRealDay(INSTANT.matcher(text));
    }

    public static boolean isMonth(String text) {
        return MONTH.matcher(text).matches();
    }

    public static boolean isTime(String text) {
        return CLOCK.matcher(text).matches();
    }

    public static boolean isWeek(String text) {
        Matcher week = WEEK.matcher(text);
        return week.matches()
                && LocalDate.of(Integer.parseInt(week.group(1)), 6, 1)
                        .range(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
                        .isValidValue(Integer.parseInt(week.group(2)));
    }

    private static boolean isRealDay(Matcher day) {
        return day.matches()
                && YearMonth.of(Integer.parseInt(day.group(1)), Integer.parseInt(day.group(2)))
                        .isValidDay(Integer.parseInt(day.group(3)));
    }
}
