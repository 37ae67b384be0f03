package dev.jsx4j.nativeui.internal.input;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a {@code keyboardType} lets the user type. Digits may be of any script. */
final class Keypad {
    private static final String SIGNS = "+-\u2212";
    private static final String PHONE_MARKS = "+*#() -";

    /** The full stop, the comma and the Arabic decimal separator. A keyboard need not match the JVM's locale. */
    private static final String DECIMAL_SEPARATORS = ".,\u066B";

    private final String type;
    private final String separators;
    private final Pattern number;

    Keypad(String type, Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        this.type = type;
        this.separators = DECIMAL_SEPARATORS + symbols.getDecimalSeparator();
        String point = Pattern.quote(String.valueOf(symbols.getDecimalSeparator()));
        String group = Pattern.quote(String.valueOf(symbols.getGroupingSeparator()));
        // India writes 12,34,567.
        String full = group + (locale.getCountry().equals("IN") ? "\\d{2,3}+" : "\\d{3}");
        this.number = Pattern.compile(
                "\\d*+\\D\\d*+|\\d{1,3}+(?:" + full + "){1,20}(?:" + group + "\\d{0,3}|" + point + "\\d*+)",
                Pattern.UNICODE_CHARACTER_CLASS);
    }

    /** Returns what is taken of some text that is typed or pasted between the texts {@code before} and {@code after}. */
    String accepted(String before, String typed, String after) {
        StringBuilder taken = new StringBuilder();
        typed.codePoints().forEach(c -> {
            if (takes(c) || (isSeparator(c) && isNumber(before + taken + Character.toString(c) + after))) {
                taken.appendCodePoint(c);
            }
        });
        return taken.toString();
    }

    private boolean takes(int c) {
        return switch (type) {
            case "number-pad", "decimal-pad" -> Character.isDigit(c);
            case "numeric" -> Character.isDigit(c) || SIGNS.indexOf(c) >= 0;
            case "phone-pad" -> Character.isDigit(c) || PHONE_MARKS.indexOf(c) >= 0;
            case "email-address", "url" -> !Character.isWhitespace(c);
            default -> true;
        };
    }

    private boolean isSeparator(int c) {
        return (type.equals("decimal-pad") || type.equals("numeric")) && separators.indexOf(c) >= 0;
    }

    /**
     * Returns whether a text has one separator, or else is grouped as the locale does it, as 1.234,5 is in German.
     * Dropping the second separator of that would turn it into another number.
     */
    private boolean isNumber(String text) {
        StringBuilder bare = new StringBuilder();
        text.codePoints().filter(c -> Character.isDigit(c) || isSeparator(c)).forEach(bare::appendCodePoint);
        return number.matcher(bare).matches();
    }
}
