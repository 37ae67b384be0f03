package dev.jsx4j.html.internal.safety;

import dev.jsx4j.spi.Definition;

/**
 * Which names may be written. A name cannot be escaped, and a spread or {@code Elements.create} can take one from data.
 * The bundled schema admits only safe names, but an extension's pattern or a {@code jsx4j:allow} may admit any.
 */
final class SafeNames {
    private SafeNames() {}

    /** Returns whether a browser reads this as one name, unlike {@code a onload=go()}. */
    static boolean isOneName(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c <= ' ' || c == '"' || c == '\'' || c == '<' || c == '>' || c == '/' || c == '=') {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** Returns whether a browser takes a tag for what the schema took it for. It would run {@code <sCRIPT>}. */
    static boolean isSafeTag(String name, Definition definition) {
        boolean runsItsText = name.equalsIgnoreCase("script") || name.equalsIgnoreCase("style");
        return isOneName(name)
                && (definition.isDefined() || startsWithLetter(name))
                && (definition.trustedOnly() || !runsItsText);
    }

    private static boolean startsWithLetter(String name) {
        return name.charAt(0) <= 'z' && Character.isLetter(name.charAt(0));
    }
}
