package dev.jsx4j.nativeui.internal.style;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lengths and ratios that are written as text. */
public final class Lengths {
    private static final String NUMBER = "([0-9]{1,9}(?:\\.[0-9]{1,20})?)";
    private static final Pattern RATIO = Pattern.compile(NUMBER + "(?: ?/ ?" + NUMBER + ")?");

    private Lengths() {}

    /** Returns a size, or one pixel for a positive size below that, which rounding to pixels could make vanish. */
    public static float visible(float pixels) {
        return pixels > 0 ? Math.max(1, pixels) : pixels;
    }

    /** Returns the 50 of {@code "50%"}, or nothing for another kind of value. The schema has checked its form. */
    public static OptionalDouble percentage(@Nullable Object value) {
        return value instanceof String text && text.endsWith("%")
                ? OptionalDouble.of(Double.parseDouble(text.substring(0, text.length() - 1)))
                : OptionalDouble.empty();
    }

    /** Returns an {@code aspectRatio}, or nothing if the value is none. */
    public static OptionalDouble ratio(@Nullable Object value) {
        if (value instanceof Number number) {
            return OptionalDouble.of(number.doubleValue());
        }
        Matcher parts = RATIO.matcher(value instanceof String text ? text : "");
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        double ratio =
                Double.parseDouble(parts.group(1)) / (parts.group(2) == null ? 1 : Double.parseDouble(parts.group(2)));
        return ratio >= 0.001 && ratio <= 1000 ? OptionalDouble.of(ratio) : OptionalDouble.empty();
    }
}
