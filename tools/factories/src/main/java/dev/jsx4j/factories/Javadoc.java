package dev.jsx4j.factories;

import com.palantir.javapoet.AnnotationSpec;
import java.util.List;

/** Keeps a schema's text as text inside a doc comment. */
final class Javadoc {
    /** These could start a Javadoc tag or a Unicode escape, or end the comment. */
    private static final String SPECIAL = "@\\*{}";

    private Javadoc() {}

    static String text(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                default -> {
                    if (SPECIAL.indexOf(c) >= 0) {
                        escaped.append("&#").append((int) c).append(';');
                    } else {
                        escaped.append(Character.isISOControl(c) ? ' ' : c);
                    }
                }
            }
        }
        return escaped.toString();
    }

    static String code(String text) {
        return "<code>" + text(text) + "</code>";
    }

    /** Returns a name and what the schema says of it, as one line. */
    static String entry(String name, String description) {
        return code(name) + (description.isEmpty() ? "." : ": " + text(description));
    }

    /** Returns the annotations for a method that sets something deprecated, or none. */
    static List<AnnotationSpec> deprecation(boolean isDeprecated) {
        return isDeprecated ? List.of(AnnotationSpec.builder(Deprecated.class).build()) : List.of();
    }
}
