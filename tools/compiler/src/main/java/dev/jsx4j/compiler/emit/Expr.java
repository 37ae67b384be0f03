package dev.jsx4j.compiler.emit;

import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of Java that is yet to be written. The call of a component is planned as one of these. */
public sealed interface Expr {
    /** Text that the compiler makes up. It has no line break. */
    record Glue(String java) implements Expr {}

    /** The template's own Java, in parentheses. */
    record Copy(Code code, Role role) implements Expr {}

    /** What a copied expression must be checked as. */
    enum Role {
        /** Whatever javac allows in its place. */
        JAVA,
        /** A value whose place is not known, so that a lambda has no target type. */
        UNPLACED,
        /** The value of a hole. */
        CONTENT,
        /** The value of a hole that must give text. */
        TEXT
    }

    /** The element that some markup makes: {@code t0().fill(values)}. */
    record Fill(List<Child> content) implements Expr {}

    /** The constructor call for a component's tag: {@code new Card(title)}. */
    record Call(TagNode tag) implements Expr {}

    /** A component's method as the tag spells it. Java puts type arguments after the class, which is {@code owner}. */
    record MethodName(TagNode tag, String owner) implements Expr {}

    /** A component's type as the tag spells it. */
    record TypeName(TagNode tag) implements Expr {}

    /**
     * An expression whose only use is that javac gives it the component's type, such as {@code (Card) null}. The
     * checker reads that type to find the record.
     */
    record Witness(TagNode tag, Expr inner) implements Expr {}

    /** The {@code CallV1} constant of a component's tag. */
    record Site(TagNode tag, boolean forwards, List<String> names) implements Expr {}

    /** Java whose errors are reported at an offset of the template, reworded by the expectation if there is one. */
    record At(int offset, @Nullable Expectation expectation, Expr inner) implements Expr {}

    /** Pieces one after another. */
    record Seq(List<Expr> parts) implements Expr {}

    /** Returns {@code before inner after}. */
    static Expr around(String before, Expr inner, String after) {
        return new Seq(List.of(new Glue(before), inner, new Glue(after)));
    }

    /** Returns the items with commas between them. */
    static Expr commas(List<Expr> items) {
        List<Expr> parts = new ArrayList<>();
        for (Expr item : items) {
            parts.add(new Glue(parts.isEmpty() ? "" : ", "));
            parts.add(item);
        }
        return new Seq(parts);
    }

    /** Returns an array of the items. Unlike arguments, javac attributes these only once. */
    static Expr array(List<Expr> items) {
        return around("new java.lang.Object[] {", commas(items), "}");
    }

    /** Returns a string of any length. */
    static Expr string(String text) {
        return new Glue(JavaStrings.expression(text));
    }
}
