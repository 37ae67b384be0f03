package dev.jsx4j.spi;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An attribute's entry in a schema file. Do not implement this interface: methods may be added. */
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

    /**
     * Returns the attribute's {@code traits}: JSON values that core does not read, and keeps for the host's own use.
     */
    Map<String, Object> traits();

    /**
     * Returns the name of the attribute that this one can replace, or {@code null}. Say that a script turns
     * {@code :title} into {@code title}. If the schema says that {@code :title} stands for {@code title}, an element
     * that requires {@code title} may have {@code :title} instead.
     *
     * @param writtenName the name as the template has it, which differs from {@link #name()} for a name pattern
     */
    default @Nullable String standsFor(String writtenName) {
        return null;
    }
}
