package dev.jsx4j.html.internal.render;

import dev.jsx4j.html.internal.safety.ElementPolicy;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Sequence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A browser drops a line break right after {@code <pre>} or {@code <textarea>}, so this gives it one to drop. */
record LeadingNewline(List<Plan.Part> content) implements Program.Step {
    private static final int NOTHING = -1;

    @Override
    public void write(Markup<?> markup, PageBuffer out) {
        int first = firstCharacter(content, markup);
        if (first == '\n' || first == '\r') {
            out.write('\n');
        }
    }

    private static int firstCharacter(List<Plan.Part> parts, Markup<?> markup) {
        int first = NOTHING;
        for (int i = 0; i < parts.size() && first == NOTHING; i++) {
            if (parts.get(i) instanceof Plan.Text text) {
                first = text.text().charAt(0);
            } else if (parts.get(i) instanceof Plan.Hole hole) {
                first = firstCharacter(hole, hole.value(markup));
            } else if (parts.get(i) instanceof Plan.Tag tag) {
                first = tag.name().equals(ElementPolicy.RAW_TAG) ? firstCharacter(tag.children(), markup) : '<';
            }
        }
        return first;
    }

    private static int firstCharacter(Plan.Hole hole, @Nullable Object content) {
        if (content instanceof Markup<?> nested) {
            return firstCharacter(hole.planOf(nested).parts(), nested);
        } else if (content instanceof Sequence items) {
            int first = NOTHING;
            for (int i = 0; i < items.size() && first == NOTHING; i++) {
                first = firstCharacter(hole, items.get(i));
            }
            return first;
        }
        String text = content == null ? "" : content.toString();
        return text.isEmpty() ? NOTHING : text.charAt(0);
    }
}
