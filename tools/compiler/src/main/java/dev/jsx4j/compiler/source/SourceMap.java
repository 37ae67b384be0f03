package dev.jsx4j.compiler.source;

import java.util.OptionalInt;

/** Relates offsets in a template to offsets in the Java that was made from it. */
public interface SourceMap {
    /** Returns the Java that the offsets refer to. */
    String java();

    /** Returns the template's offset for one in the Java. Code that the compiler made up maps to its markup. */
    int toTemplate(int javaOffset);

    /**
     * Returns the Java's offset for one in the template. There is one in and at the end of each stretch of Java and
     * each component's name, and none for other markup or for a literal that became part of a shape.
     */
    OptionalInt toJava(int templateOffset);
}
