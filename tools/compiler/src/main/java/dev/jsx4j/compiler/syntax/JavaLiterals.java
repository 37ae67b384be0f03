package dev.jsx4j.compiler.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the literals that become part of a shape. Whatever is unusual or wrong is left to javac. */
final class JavaLiterals {
    private static final int LONGEST_NUMBER = 40;
    private static final Pattern WHOLE = Pattern.compile("-?(0|[1-9]([0-9_]*[0-9])?)[lL]?");
    private static final Pattern FRACTION = Pattern.compile("-?[0-9]+\\.[0-9]+[fFdD]?");
    private static final Pattern BLOCK_OPENING = Pattern.compile("\"\"\"[ \t\f]*+(\r\n|\r|\n)");
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\(?:\\\\|u++(\\p{XDigit}{4}))");

    private JavaLiterals() {}

    /** Returns the value of the code from {@code start} to {@code end}, or {@code null} if it is not one literal. */
    static @Nullable Object valueOf(String text, int start, int end) {
        try {
            if (text.charAt(start) == '"') {
                return JavaTokens.end(text, start) == end ? string(text.substring(start, end)) : null;
            }
            return end - start <= LONGEST_NUMBER ? numberOrBoolean(text.substring(start, end)) : null;
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static @Nullable Object numberOrBoolean(String code) {
        if (code.equals("true") || code.equals("false")) {
            return Boolean.valueOf(code);
        } else if (WHOLE.matcher(code).matches()) {
            String digits = code.replaceAll("[_lL]", "");
            return Character.isDigit(code.charAt(code.length() - 1))
                    ? (Object) Integer.valueOf(digits)
                    : (Object) Long.valueOf(digits);
        } else if (FRACTION.matcher(code).matches()) {
            return code.endsWith("f") || code.endsWith("F")
                    ? (Object) Float.valueOf(code)
                    : (Object) Double.valueOf(code);
        }
        return null;
    }

    private static @Nullable String string(String token) {
        if (!token.startsWith("\"\"\"")) {
            return token.length() < 2
                    ? null
                    : withoutUnicodeEscapes(token.substring(1, token.length() - 1))
                            .translateEscapes();
        }
        Matcher opening = BLOCK_OPENING.matcher(token);
        if (!opening.lookingAt()) {
            return null;
        }
        return withoutUnicodeEscapes(token.substring(opening.end(), token.length() - 3))
                .stripIndent()
                .translateEscapes();
    }

    private static String withoutUnicodeEscapes(String text) {
        return UNICODE_ESCAPE
                .matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) == null
                                ? escape.group()
                                : Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
