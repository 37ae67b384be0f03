package dev.jsx4j.compiler.syntax;

import org.jspecify.annotations.Nullable;

/** Something that sets attributes in an opening tag. */
public sealed interface AttributeNode {
    int start();

    int end();

    /** Returns its value. Quoted text, and the {@code true} of a bare name, are code that has a literal. */
    Code code();

    /** An attribute by name. */
    record Named(String name, Code code, int start, int end) implements AttributeNode {
        public @Nullable Object literal() {
            return code.literal();
        }
    }

    /** <code>{...code}</code>. */
    record Spread(Code code, int start, int end) implements AttributeNode {}
}
