package dev.jsx4j.html.internal.render;

import dev.jsx4j.Trusted;
import dev.jsx4j.html.internal.safety.ElementPolicy;
import dev.jsx4j.html.internal.safety.ScriptText;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Sequence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the text of a script, a style sheet or raw markup. That text is not escaped, so data is passed over. */
final class RawText {
    private RawText() {}

    /** Returns the text of a tag. The markup may be {@code null} if the content has no holes. */
    static String of(Plan.Tag tag, @Nullable Markup<?> markup) {
        StringBuilder text = new StringBuilder();
        collect(tag.children(), markup, text);
        return ScriptText.inside(tag.name(), text.toString());
    }

    private static void collect(List<Plan.Part> parts, @Nullable Markup<?> markup, StringBuilder text) {
        for (Plan.Part part : parts) {
            if (part instanceof Plan.Text literal) {
                text.append(literal.text());
            } else if (part instanceof Plan.Hole hole && markup != null) {
                collect(hole, hole.value(markup), text);
            } else if (part instanceof Plan.Tag tag && tag.name().equals(ElementPolicy.RAW_TAG)) {
                collect(tag.children(), markup, text);
            }
        }
    }

    private static void collect(Plan.Hole hole, @Nullable Object content, StringBuilder text) {
        if (content instanceof Trusted trusted) {
            text.append(trusted.text());
        } else if (content instanceof Markup<?> nested) {
            collect(hole.planOf(nested).parts(), nested, text);
        } else if (content instanceof Sequence items) {
            for (int i = 0; i < items.size(); i++) {
                collect(hole, items.get(i), text);
            }
        }
    }
}
