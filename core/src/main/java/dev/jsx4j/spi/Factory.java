package dev.jsx4j.spi;

import java.util.List;
import java.util.Map;

/**
 * The simplest kind of renderer. {@link Schema#fold} checks an element, and then calls a factory for each text and each
 * tag, children first.
 *
 * <pre>{@code
 * class PlainText implements Factory<String> {
 *     public String create(String tag, Map<String, Object> attributes, List<String> children) {
 *         return String.join("", children) + (tag.equals("para") ? "\n" : "");
 *     }
 *
 *     public String text(String text) {
 *         return text;
 *     }
 * }
 *
 * List<String> parts = Schema.of(Memo.class).fold(element, new PlainText());
 * }</pre>
 *
 * @param <R> what an element or a text becomes
 */
public interface Factory<R> {
    /**
     * Builds an element from the results for its children. The attributes' values are those that
     * {@link Node.Tag#attribute} describes, except that an attribute that takes markup has a {@code List<R>} of this
     * factory's results. Values may come from data, so escape those that you write out.
     */
    R create(String tag, Map<String, Object> attributes, List<R> children);

    /** Builds a run of text. It may come from data, so escape it. */
    R text(String text);
}
