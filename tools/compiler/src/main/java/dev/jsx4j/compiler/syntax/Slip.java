package dev.jsx4j.compiler.syntax;

/** Something that the parser found wrong. */
public record Slip(Effect effect, int start, int end, String code, String message, String advice) {
    /** How far the tree can be trusted after a slip. */
    public enum Effect {
        /** It is no error. */
        WARNING,
        /** The tree is what its author meant. */
        REPAIRED,
        /** The whole markup expression is a guess, so further errors in it would only mislead. */
        DAMAGING
    }
}
