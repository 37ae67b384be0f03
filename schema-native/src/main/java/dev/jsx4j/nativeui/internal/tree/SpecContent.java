package dev.jsx4j.nativeui.internal.tree;

/** One item inside an element: a child element, or a run of text. */
public sealed interface SpecContent permits Spec, SpecContent.TextRun {
    /** A whole run of text, never empty. */
    record TextRun(String text) implements SpecContent {}
}
