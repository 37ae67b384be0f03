package dev.jsx4j.slack.internal.write;

import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import org.jspecify.annotations.Nullable;

/**
 * An attribute of a {@link Tag}.
 *
 * @param constant its value, unless {@code binding} finds it anew in each render
 * @param json its whole member, if that is the same each time and needs no check
 */
record Setting(
        String name,
        Field field,
        @Nullable Object constant,
        Plan.@Nullable Binding binding,
        @Nullable String json) {
    /** Returns the value, in which literal text is {@link dev.jsx4j.Trusted}, or null if it is left out. */
    @Nullable
    Object value(Markup<?> markup) {
        return binding == null ? constant : binding.value(markup);
    }
}
