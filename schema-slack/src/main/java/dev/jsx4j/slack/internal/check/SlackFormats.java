package dev.jsx4j.slack.internal.check;

import dev.jsx4j.slack.internal.text.Moments;
import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The checks behind the schema's {@code format} names. */
public final class SlackFormats {
    private static final List<String> COLOR_NAMES = List.of("good", "warning", "danger");
    private static final int LONGEST_NAME = 255;

    private SlackFormats() {}

    public static Map<String, Predicate<String>> all() {
        return Map.of(
                "slack-id", text -> consistsOf(text, 0, SlackFormats::isInId),
                "emoji-name", SlackFormats::isEmojiName,
                "attachment-color", SlackFormats::isColor,
                "date", text -> text.length() == "YYYY-MM-DD".length() && parses(text, LocalDate::parse),
                "clock-time", text -> text.length() == "HH:mm".length() && parses(text, LocalTime::parse),
                "unix-time", text -> Moments.seconds(text) != null,
                "decimal", text -> decimal(text) != null);
    }

    /** Returns the number that a value spells, or null. */
    static @Nullable BigDecimal decimal(@Nullable Object value) {
        try {
            String text = String.valueOf(value);
            return text.length() > LONGEST_NAME ? null : new BigDecimal(text);
        } catch (NumberFormatException e) {
            return null;
        }
    }

    /** An id is written unescaped, as in {@code <@U123>}, so it must hold nothing that could end that reference. */
    private static boolean isInId(int c) {
        return (c < 0x80 && Character.isLetterOrDigit(c)) || c == '-' || c == '_' || c == '.';
    }

    /** A name may end in a skin tone, as in {@code wave::skin-tone-2}. */
    private static boolean isEmojiName(String text) {
        return consistsOf(text.replace("::", "-"), 0, c -> MrkdwnSyntax.isInEmojiName((char) c));
    }

    private static boolean isColor(String text) {
        int start = text.startsWith("#") ? 1 : 0;
        int digits = text.length() - start;
        return COLOR_NAMES.contains(text)
                || ((digits == 3 || digits == 6) && consistsOf(text, start, HexFormat::isHexDigit));
    }

    private static boolean consistsOf(String text, int start, IntPredicate isAllowed) {
        for (int i = start; i < text.length(); i++) {
            if (!isAllowed.test(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= LONGEST_NAME;
    }

    private static boolean parses(String text, Function<String, Object> parser) {
        try {
            return parser.apply(text) != null;
        } catch (DateTimeException e) {
            return false;
        }
    }
}
