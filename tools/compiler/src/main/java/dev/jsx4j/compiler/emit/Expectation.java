package dev.jsx4j.compiler.emit;

import java.util.regex.Pattern;

/**
 * What to say if javac refuses a value, since javac would speak of code that the user never wrote.
 *
 * @param subject such as {@code 'title' of <Card>}
 * @param type the type that the value must have, as it is shown
 * @param found the type that it has, if that is known without javac; otherwise empty
 */
public record Expectation(String subject, String type, String found) {
    /** The checker reports this fault itself. */
    public static final Expectation SILENT = new Expectation("", "", "");

    private static final Pattern ANNOTATION_OR_CAPTURE = Pattern.compile("@[\\w.]+ ?|capture#\\d+ of ");
    private static final Pattern PACKAGE = Pattern.compile("\\b([a-z_]\\w*\\.)+");

    public static Expectation ofAttribute(String tag, String name, String type) {
        return new Expectation("'" + name + "' of <" + tag + ">", shown(type), "");
    }

    public Expectation finding(String found) {
        return new Expectation(subject, type, found);
    }

    /** Returns a type as people write it, without packages and annotations. */
    public static String shown(String type) {
        return PACKAGE.matcher(ANNOTATION_OR_CAPTURE.matcher(type).replaceAll(""))
                .replaceAll("");
    }
}
