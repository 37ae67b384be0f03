package dev.jsx4j.slack.internal.prepared;

import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import org.jspecify.annotations.Nullable;

/**
 * An attribute of a {@link PreparedTag}.
 *
 * @param field the JSON member that it is written as
 * @param constant its value, if the template fixes it
 * @param binding where a render finds its value otherwise
 * @param json the finished member, such as {@code "style":"primary",}, if it is a literal that needs no check
 */
public record Setting(
        String name,
        Field field,
        @Nullable Object constant,
        Plan.@Nullable Binding binding,
        @Nullable String json) {
    /** Returns the value, in which literal text is {@link dev.jsx4j.Trusted}, or null if it is left out. */
    public @Nullable Object value(Markup<?> markup) {
        return binding == null ? constant : binding.value(markup);
    }
}
