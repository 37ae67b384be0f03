package dev.jsx4j.nativeui.internal.style;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads CSS colours as ARGB. The checker uses it, so it does without AWT. */
public final class Colors {
    private static final int LONGEST = 100;
    private static final Pattern HEX = Pattern.compile("#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})");
    private static final String PART = "(-?[0-9]*\\.?[0-9]+%?)";
    private static final Pattern FUNCTION = Pattern.compile(
            "(rgb|hsl)a?\\( *" + PART + "(?:deg)?[, ]+" + PART + "[, ]+" + PART + "(?:[,/ ]+" + PART + ")? *\\)");
    private static final Properties NAMED = readNames();

    private Colors() {}

    public static OptionalInt parse(String text) {
        if (text.length() > LONGEST) {
            return OptionalInt.empty();
        }
        String lower = text.toLowerCase(Locale.ROOT);
        String color = NAMED.getProperty(lower, lower);
        if (HEX.matcher(color).matches()) {
            return OptionalInt.of(hex(color.substring(1)));
        }
        Matcher call = FUNCTION.matcher(color);
        return call.matches() ? OptionalInt.of(function(call)) : OptionalInt.empty();
    }

    private static int hex(String digits) {
        String full = digits.length() <= 4 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits;
        return Integer.rotateRight(Integer.parseUnsignedInt(full.length() == 6 ? full + "ff" : full, 16), 8);
    }

    private static int function(Matcher call) {
        double alpha = call.group(5) == null ? 1 : fraction(call.group(5), 1);
        if (call.group(1).equals("rgb")) {
            return argb(
                    alpha, fraction(call.group(2), 255), fraction(call.group(3), 255), fraction(call.group(4), 255));
        }
        double hue = Double.parseDouble(call.group(2).replace("%", "")) % 360 + 360;
        double lightness = fraction(call.group(4), 100);
        double swing = fraction(call.group(3), 100) * Math.min(lightness, 1 - lightness);
        return argb(
                alpha,
                lightness + swing * wave(hue),
                lightness + swing * wave(hue + 240),
                lightness + swing * wave(hue + 120));
    }

    /** Returns a colour channel's share of a hue: 1 within 60 degrees of 0, -1 within 60 of 180, and a line between. */
    private static double wave(double degrees) {
        return Math.max(-1, Math.min(1, (Math.abs(degrees % 360 - 180) - 90) / 30));
    }

    private static double fraction(String part, double whole) {
        double value = Double.parseDouble(part.replace("%", "")) / (part.endsWith("%") ? 100 : whole);
        return Math.max(0, Math.min(1, value));
    }

    private static int argb(double... channels) {
        int packed = 0;
        for (double channel : channels) {
            packed = (packed << 8) | (int) Math.round(channel * 255);
        }
        return packed;
    }

    private static Properties readNames() {
        try (InputStream in = Colors.class.getResourceAsStream("colors.properties")) {
            Properties names = new Properties();
            names.load(in);
            return names;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
