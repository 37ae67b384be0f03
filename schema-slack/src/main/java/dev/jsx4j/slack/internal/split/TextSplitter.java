package dev.jsx4j.slack.internal.split;

import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.markdown.MarkdownCut;
import dev.jsx4j.slack.internal.mrkdwn.MrkdwnSplit;
import dev.jsx4j.slack.internal.text.TextCut;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Splits the texts that are too long for one block or one message.
 *
 * @param blockForms the forms of the blocks, by their types
 */
record TextSplitter(Map<String, Form> blockForms) {
    /** Returns a message's own text in pieces, or alone if it fits. */
    static List<String> splitText(String text, Field field, boolean readsMarkers) {
        if (TextCut.length(text) <= field.max()) {
            return List.of(text);
        }
        // The limit for an update is also the length that Slack advises.
        return field.kind() == Kind.MARKDOWN
                ? MarkdownCut.split(text, field.max())
                : MrkdwnSplit.split(text, field.maxInUpdate(), readsMarkers);
    }

    /**
     * Returns a block as several of its type if its text is too long. The first keeps the {@code block_id} and the
     * accessory, and the last a section's fields, which Slack shows below the text.
     */
    List<Map<?, ?>> splitBlock(Map<?, ?> block) {
        Form form = blockForms.get(String.valueOf(block.get("type")));
        Field field = form == null ? null : form.content;
        if (field == null || !field.splits()) {
            return List.of(block);
        }
        List<?> texts = pieces(block.get(field.name()), field);
        if (texts.size() < 2) {
            return List.of(block);
        }
        List<Map<?, ?>> blocks = new ArrayList<>();
        for (Object text : texts) {
            Map<Object, Object> piece = with(block, field.name(), text);
            if (!blocks.isEmpty()) {
                piece.remove("block_id");
                piece.remove("accessory");
            }
            if (blocks.size() < texts.size() - 1) {
                piece.remove("fields");
            }
            blocks.add(piece);
        }
        return blocks;
    }

    private static List<?> pieces(@Nullable Object value, Field field) {
        if (value instanceof String text) {
            return splitText(text, field, true);
        } else if (value instanceof Map<?, ?> object && object.get("text") instanceof String text) {
            List<String> pieces = "plain_text".equals(object.get("type"))
                    ? TextCut.split(text, field.max())
                    : splitText(text, field, true);
            return pieces.stream().map(piece -> with(object, "text", piece)).toList();
        }
        return List.of();
    }

    private static Map<Object, Object> with(Map<?, ?> object, String key, Object value) {
        Map<Object, Object> copy = new LinkedHashMap<>(object);
        copy.put(key, value);
        return copy;
    }
}
