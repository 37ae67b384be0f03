package dev.jsx4j.spi;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element's entry in a schema file. Do not implement this interface: methods may be added. */
public interface Definition {
    /** Returns the element's key in the schema file. It differs from the tag where a tag has several definitions. */
    String id();

    /** Returns the tag that templates write. */
    String tag();

    /** Returns one line about the element. */
    String description();

    /**
     * Returns whether the schema has this element. It is {@code false} for the placeholder definition that an unknown
     * tag gets, so that the rest of the markup can still be checked.
     */
    boolean isDefined();

    /** Returns whether a selector, which is an id or {@code @category}, names this element. */
    boolean is(String selector);

    /** Returns the attributes, its own before those of its groups. */
    List<Attribute> attributes();

    /** Returns the attribute that has this name or a name pattern that matches it, or {@code null}. */
    @Nullable
    Attribute attribute(String name);

    /** Returns the names of the attributes that must be set. */
    List<String> required();

    /** Returns whether text in this element must be literal or {@link dev.jsx4j.Trusted}. */
    boolean trustedOnly();

    /** Returns the element's {@code traits}: JSON values that core does not read, and keeps for the host's own use. */
    Map<String, Object> traits();
}
