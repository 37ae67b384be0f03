package dev.jsx4j.slack.internal.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;

/** Moments, which Slack counts in Unix seconds. */
public final class Moments {
    private static final int MOST_DIGITS = 24;

    private Moments() {}

    /**
     * Returns what to write for a value: a number or a string of digits as it is, and an ISO-8601 moment as its seconds.
     * Returns null for anything else.
     */
    public static @Nullable Object seconds(Object value) {
        if (value instanceof Number) {
            return value;
        }
        String text = value.toString();
        if (!text.isEmpty() && text.length() <= MOST_DIGITS && text.chars().allMatch(Moments::isInNumber)) {
            return text;
        }
        try {
            return DateTimeFormatter.ISO_DATE_TIME.parse(text, Instant::from).getEpochSecond();
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Returns Unix seconds as an ISO-8601 moment in UTC, or as they are if they name none. */
    public static String inUtc(String seconds) {
        try {
            return Instant.ofEpochSecond((long) Double.parseDouble(seconds)).toString();
        } catch (DateTimeException | NumberFormatException e) {
            return seconds;
        }
    }

    private static boolean isInNumber(int c) {
        return (c >= '0' && c <= '9') || c == '.';
    }
}
