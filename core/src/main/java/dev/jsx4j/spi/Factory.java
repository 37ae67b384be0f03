package dev.jsx4j.spi;

import java.util.List;
import java.util.Map;

/**
 * The simplest way to render: {@link Schema#fold} checks an element, then builds a result from the leaves up.
 *
 * @param <R> what an element or a text becomes
 */
public interface Factory<R> {
    /**
     * Builds an element. Attribute values are as {@link Node.Tag#attribute} describes them, except that an attribute
     * that takes markup has a {@code List<R>} of what this factory made of it.
     */
    R create(String tag, Map<String, Object> attributes, List<R> children);

    /** Builds a run of text. It may come from data, so escape it. */
    R text(String text);
}
