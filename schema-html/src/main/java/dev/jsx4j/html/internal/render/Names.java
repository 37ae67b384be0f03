package dev.jsx4j.html.internal.render;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;

/** Names cannot be escaped. The bundled schema admits only safe ones; this guards against an extension's pattern. */
final class Names {
    private Names() {}

    static String checked(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c <= ' ' || c == '"' || c == '\'' || c == '<' || c == '>' || c == '/' || c == '=') {
                throw new MarkupException(new Problem(
                        Location.UNKNOWN,
                        "unsafe-name",
                        "HTML cannot have the name '" + name + "'",
                        "Narrow the pattern in the schema extension that admits it."));
            }
        }
        return name;
    }
}
