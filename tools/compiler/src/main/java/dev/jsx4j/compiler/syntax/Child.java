package dev.jsx4j.compiler.syntax;

import org.jspecify.annotations.Nullable;

/** A piece of content. */
public sealed interface Child permits TagNode, Child.Text, Child.Hole {
    int start();

    int end();

    /** Returns its text if it is text or a hole with one string literal, and otherwise {@code null}. */
    default @Nullable String literalText() {
        if (this instanceof Text text) {
            return text.value();
        }
        return this instanceof Hole hole && hole.code().literal() instanceof String text ? text : null;
    }

    /** Text after the white-space rule and with its entities decoded. It starts at its first visible character. */
    record Text(String value, int start, int end) implements Child {}

    /** Java in braces, which its places include. */
    record Hole(Code code, int start, int end) implements Child {}
}
