package dev.jsx4j.lsp;

import dev.jsx4j.internal.json.JsonWriter;
import java.util.regex.Pattern;

/** Writes a schema's text into a template so that it stays that text. */
final class Literals {
    static final Pattern JAVA_STRING = Pattern.compile("\"(?:[^\"\\\\\\r\\n]|\\\\.)++\"");

    private Literals() {}

    /** Returns text as it is written between an attribute's quotes, of either kind. */
    static String inQuotes(String text) {
        return text.replace("&", "&amp;").replace("\"", "&quot;").replace("'", "&apos;");
    }

    /** Returns text as a Java string. Java reads JSON's escapes as JSON does. */
    static String java(String text) {
        return JsonWriter.compact(text);
    }
}
