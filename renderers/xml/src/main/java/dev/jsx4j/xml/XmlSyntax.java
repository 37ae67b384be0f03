package dev.jsx4j.xml;

import java.util.regex.Pattern;

/** Which characters and names XML 1.0, with namespaces, allows. */
final class XmlSyntax {
    private static final String NAME_START = "A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\x{2FF}\\x{370}-\\x{37D}"
            + "\\x{37F}-\\x{1FFF}\\x{200C}\\x{200D}\\x{2070}-\\x{218F}\\x{2C00}-\\x{2FEF}\\x{3001}-\\x{D7FF}"
            + "\\x{F900}-\\x{FDCF}\\x{FDF0}-\\x{FFFD}\\x{10000}-\\x{EFFFF}";
    private static final String NAME_REST = NAME_START + "\\-.0-9\\xB7\\x{300}-\\x{36F}\\x{203F}\\x{2040}";
    private static final String NAME_WITHOUT_COLON = "[" + NAME_START + "][" + NAME_REST + "]*";
    private static final Pattern NAME = Pattern.compile(NAME_WITHOUT_COLON + "(:" + NAME_WITHOUT_COLON + ")?");

    private XmlSyntax() {}

    /** Returns whether a tag or an attribute may have this name: {@code title}, or {@code media:title}. */
    static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    /** Returns {@code media} for {@code media:title}, and the empty string for {@code title}. */
    static String prefixOf(String name) {
        return name.substring(0, Math.max(name.indexOf(':'), 0));
    }

    /** Returns {@code title} for both {@code media:title} and {@code title}. */
    static String localPartOf(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    /** Returns whether an attribute of this name declares a namespace, as {@code xmlns} and {@code xmlns:media} do. */
    static boolean isDeclaration(String name) {
        return name.equals("xmlns") || name.startsWith("xmlns:");
    }

    static boolean isWhiteSpace(int character) {
        return character == ' ' || character == '\t' || character == '\n' || character == '\r';
    }

    /**
     * Returns the index of the first character that no XML document can hold, even as a reference such as
     * <code>&amp;#0;</code>, or -1 if there is none.
     */
    static int indexOfForbidden(String text) {
        for (int i = 0; i < text.length(); ) {
            int character = text.codePointAt(i);
            if (isForbidden(character)) {
                return i;
            }
            i += Character.charCount(character);
        }
        return -1;
    }

    /** Returns the text with U+FFFD, the replacement character, in place of each forbidden one. */
    static String withForbiddenReplaced(String text) {
        StringBuilder replaced = new StringBuilder(text.length());
        text.codePoints().forEach(character -> replaced.appendCodePoint(isForbidden(character) ? 0xFFFD : character));
        return replaced.toString();
    }

    /** A whole surrogate pair is one code point above U+FFFF, so only half a pair falls in the surrogates' range. */
    private static boolean isForbidden(int character) {
        if (character < Character.MIN_SURROGATE) {
            return character < ' ' && !isWhiteSpace(character);
        }
        return character <= Character.MAX_SURROGATE || character == 0xFFFE || character == 0xFFFF;
    }
}
