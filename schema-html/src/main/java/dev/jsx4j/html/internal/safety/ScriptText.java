package dev.jsx4j.html.internal.safety;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps trusted text from ending the script or style sheet that it stands in. Entities mean nothing there, so each
 * method uses the escapes of the element's own language.
 */
public final class ScriptText {
    private static final Pattern SCRIPT_END = Pattern.compile("(?i)(?<=</)s(?=cript[\\s/>]|cript$)");
    /** After {@code <!--} an opening tag counts too, since it makes a browser pass over the real end tag. */
    private static final Pattern SCRIPT_TAG = Pattern.compile("(?i)(?<=<|</)s(?=cript[\\s/>]|cript$)");

    private static final Pattern STYLE_END = Pattern.compile("(?i)(?<=</)s(?=tyle)");
    private static final Pattern ACTIVE_IN_JSON = Pattern.compile("[<>&'\\x{2028}\\x{2029}]");

    private ScriptText() {}

    /** Returns JSON that means the same, but holds nothing that HTML or an old JavaScript parser acts on. */
    public static String inertJson(String json) {
        return escape(ACTIVE_IN_JSON, json, "\\u%04x");
    }

    /** Returns the text to write inside a tag. Only that of {@code script} and {@code style} can differ. */
    public static String inside(String tag, String text) {
        return switch (tag) {
            case "script" -> escape(text.contains("<!--") ? SCRIPT_TAG : SCRIPT_END, text, "\\u%04x");
            case "style" -> escape(STYLE_END, text, "\\%x ");
            default -> text;
        };
    }

    private static String escape(Pattern character, String text, String format) {
        return character
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        String.format(format, (int) found.group().charAt(0))));
    }
}
