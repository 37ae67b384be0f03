package dev.jsx4j.spi;

import dev.jsx4j.Location;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.element.SpreadEntries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that a component takes on behalf of the tag that it wraps. A host's {@code Tags} class has a subclass
 * for each tag:
 *
 * <pre>{@code
 * static Element<Memo> Warning(Tags.Para.Attributes rest, Element<Memo> children) {
 *     return <para {...rest}>Warning: {children}</para>;
 * }
 * }</pre>
 *
 * <p>{@code <Warning id="w1">} now takes every attribute of {@code <para>}, and passes them on. A set is immutable.
 *
 * <p>A subclass that you write yourself must be annotated with {@link AttributesOf}, and have a public constructor that
 * takes the map.
 */
public abstract class AttributeSet {
    private final Map<String, Object> attributes;

    /** Copies the attributes, without those that are {@code null}. */
    protected AttributeSet(Map<String, ? extends @Nullable Object> attributes) {
        this.attributes = SpreadEntries.of(attributes, Location.UNKNOWN).present();
    }

    /** Returns the attributes as an unmodifiable map, in order. Text that was a literal is a {@link Trusted}. */
    public final Map<String, Object> asMap() {
        return attributes;
    }

    /**
     * Returns these attributes with the component's own value put before the caller's, and a space between them. With
     * <code>{...rest.merged("class", "button")}</code>, a caller's {@code class="wide"} gives {@code "button wide"}.
     */
    public AttributeSet merged(String name, @Nullable Object own) {
        return merged(name, own, " ");
    }

    /**
     * Returns these attributes with the component's own value put before the caller's. The result counts as a literal
     * only if every part of it is a literal or {@link Trusted}.
     *
     * @param own text, a list of texts, or {@code null} for none
     * @param separator what stands between two parts, such as {@code "; "}
     */
    public AttributeSet merged(String name, @Nullable Object own, String separator) {
        List<Object> parts = new ArrayList<>();
        addParts(
                SpreadEntries.of(Collections.singletonMap(name, own), Location.UNKNOWN)
                        .present()
                        .get(name),
                parts);
        addParts(attributes.get(name), parts);
        Map<String, Object> changed = new LinkedHashMap<>(attributes);
        if (!parts.isEmpty()) {
            String text = parts.stream().map(Object::toString).collect(Collectors.joining(separator));
            changed.put(name, parts.stream().allMatch(Trusted.class::isInstance) ? Trusted.of(text) : text);
        }
        return new Changed(changed);
    }

    /** Returns these attributes without the named ones, for a component that puts those on another element. */
    public AttributeSet without(String... names) {
        Map<String, Object> changed = new LinkedHashMap<>(attributes);
        Arrays.stream(names).forEach(changed::remove);
        return new Changed(changed);
    }

    private static void addParts(@Nullable Object value, List<Object> parts) {
        if (value instanceof List<?> list) {
            list.forEach(item -> addParts(item, parts));
        } else if (value != null
                && !(value instanceof Boolean)
                && !value.toString().isBlank()) {
            parts.add(value);
        }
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

    private static final class Changed extends AttributeSet {
        Changed(Map<String, Object> attributes) {
            super(attributes);
        }
    }
}
