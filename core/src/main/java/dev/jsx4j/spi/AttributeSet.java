package dev.jsx4j.spi;

import dev.jsx4j.Location;
import dev.jsx4j.internal.element.SpreadEntries;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Attributes that a component forwards with <code>{...rest}</code>. A subclass is annotated {@link AttributesOf}, and
 * has a public constructor that takes the map.
 */
public abstract class AttributeSet {
    private final Map<String, Object> attributes;

    /** Copies the attributes, less those that are {@code null}. */
    protected AttributeSet(Map<String, ? extends @Nullable Object> attributes) {
        this.attributes = SpreadEntries.of(attributes, Location.UNKNOWN).present();
    }

    /** Returns the attributes in order, unmodifiable. Text that was a literal is {@link dev.jsx4j.Trusted}. */
    public final Map<String, Object> asMap() {
        return attributes;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof AttributeSet that && attributes.equals(that.attributes);
    }

    @Override
    public final int hashCode() {
        return attributes.hashCode();
    }

    @Override
    public final String toString() {
        return attributes.toString();
    }
}
