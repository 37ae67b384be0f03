package dev.jsx4j.nativeui.internal.tree;

/** What an element holds. */
public sealed interface Content permits Spec, Content.Words {
    /** A whole run of text, never empty. */
    record Words(String text) implements Content {}
}
