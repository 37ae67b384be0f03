package dev.jsx4j.lsp.text;

import dev.jsx4j.spi.Json;
import java.util.regex.Pattern;

/** Writes a schema's text into a template so that it stays that text. */
public final class TemplateLiterals {
    public static final Pattern JAVA_STRING = Pattern.compile("\"(?:[^\"\\\\\\r\\n]|\\\\.)++\"");

    private TemplateLiterals() {}

    /** Returns text as it is written between an attribute's quotes, of either kind. */
    public static String inQuotes(String text) {
        return text.replace("&", "&amp;").replace("\"", "&quot;").replace("'", "&apos;");
    }

    /** Returns text as a Java string. Java reads JSON's escapes as JSON does. */
    public static String java(String text) {
        return Json.write(text);
    }
}
