package dev.jsx4j.spi;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a schema says of one attribute. Not for implementing: methods may be added. */
public interface Attribute {
    /** Returns the attribute's key in the schema file. */
    String name();

    /** Returns one line about the attribute, or an empty string. */
    String description();

    /** Returns the Java type of a value that JSON cannot hold, spelled as in source code, or {@code null}. */
    @Nullable
    String javaType();

    /** Returns whether text in this attribute must be literal or {@link dev.jsx4j.Trusted}. */
    boolean trustedOnly();

    /** Returns the attribute's {@code traits}: plain JSON values that mean something to its renderer alone. */
    Map<String, Object> traits();

    /**
     * Returns the name of the attribute that this one stands in for, or {@code null}. If a script fills in
     * {@code :title} later, the schema can say that it stands for {@code title}, and then it meets a requirement for one.
     *
     * @param writtenName the name as the template has it, which differs from {@link #name()} for a name pattern
     */
    default @Nullable String standsFor(String writtenName) {
        return null;
    }
}
