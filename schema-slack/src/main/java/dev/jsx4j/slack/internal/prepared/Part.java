package dev.jsx4j.slack.internal.prepared;

import dev.jsx4j.Trusted;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Sequence;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A text, a hole or a tag of a template, prepared for writing. Parts are shared between renders and threads. */
public sealed interface Part permits Part.Text, Part.Hole, PreparedTag {
    /** Returns the items that this part gives with the values of {@code markup}, followed by {@code rest}. */
    @Nullable
    Item before(@Nullable Item rest, Markup<?> markup);

    /** Returns the items of several parts in order, followed by {@code rest}. */
    static @Nullable Item items(Part[] parts, @Nullable Item rest, Markup<?> markup) {
        Item first = rest;
        for (int i = parts.length - 1; i >= 0; i--) {
            first = parts[i].before(first, markup);
        }
        return first;
    }

    record Text(String text, boolean literal) implements Part {
        @Override
        public Item before(@Nullable Item rest, Markup<?> markup) {
            return new Item.Text(text, literal, rest);
        }
    }

    record Hole(Plan.Hole hole, Function<Plan, Part[]> compiler) implements Part {
        @Override
        public @Nullable Item before(@Nullable Item rest, Markup<?> markup) {
            return itemsOf(hole.value(markup), rest);
        }

        private @Nullable Item itemsOf(@Nullable Object value, @Nullable Item rest) {
            if (value == null) {
                return rest;
            } else if (value instanceof Markup<?> inner) {
                return items(hole.planOf(inner).compiled(compiler), rest, inner);
            } else if (value instanceof Sequence values) {
                Item first = rest;
                for (int i = values.size() - 1; i >= 0; i--) {
                    first = itemsOf(values.get(i), first);
                }
                return first;
            }
            String text = value.toString();
            return text.isEmpty() ? rest : new Item.Text(text, value instanceof Trusted, rest);
        }
    }
}
