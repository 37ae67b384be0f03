package dev.jsx4j.slack.internal.split;

import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Forms;
import dev.jsx4j.slack.internal.text.TextCut;
import dev.jsx4j.spi.Definition;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spreads a message over as few messages as its limits allow. Its text, its blocks and its attachments keep their order. */
public final class MessageSplitter {
    private static final int MAX_ATTACHMENTS = 100;
    private static final List<String> CONTENT = List.of("text", "markdown_text", "blocks", "attachments");

    /** Fields that act once: a second message with one of these would replace the first, or send its event again. */
    private static final List<String> FIRST_ONLY = List.of("ts", "replace_original", "delete_original", "metadata");

    private final Map<?, ?> message;
    private final Form messageForm;
    private final Map<String, Form> blockForms = new HashMap<>();
    private final TextSplitter texts;
    private final List<Map<String, Object>> parts = new ArrayList<>();

    /** What the last part holds so far. */
    private Load load = new Load();

    private MessageSplitter(Schema schema, Forms forms, Map<?, ?> message) {
        this.message = message;
        Definition definition = schema.definitions().stream()
                .filter(one -> one.is("message"))
                .findFirst()
                .orElseThrow();
        this.messageForm = forms.of(definition);
        schema.definitions().stream()
                .filter(one -> one.is("@block"))
                .map(forms::of)
                .forEach(form -> blockForms.putIfAbsent(String.valueOf(form.type), form));
        this.texts = new TextSplitter(blockForms);
    }

    /** Takes a message as parsed JSON, and returns at least one. */
    public static List<Map<String, Object>> split(Schema schema, Forms forms, Map<?, ?> message) {
        return new MessageSplitter(schema, forms, message).split();
    }

    private List<Map<String, Object>> split() {
        startPart();
        addText("text");
        addText("markdown_text");
        for (Map<?, ?> block : objects("blocks")) {
            texts.splitBlock(block).forEach(piece -> add("blocks", piece));
        }
        objects("attachments").forEach(attachment -> add("attachments", attachment));
        return parts;
    }

    private void addText(String name) {
        Field field = messageForm.field(name);
        if (field != null && message.get(name) instanceof String text) {
            List<String> pieces = TextSplitter.splitText(text, field, !Boolean.FALSE.equals(message.get("mrkdwn")));
            for (String piece : pieces) {
                if (lastPart().containsKey(name)) {
                    startPart();
                }
                lastPart().put(name, piece);
            }
            // Beside blocks, Slack would show the last piece only as the notification.
            if (pieces.size() > 1 && !objects("blocks").isEmpty()) {
                startPart();
            }
        }
    }

    private void add(String list, Map<?, ?> item) {
        boolean isBlock = list.equals("blocks");
        boolean isFirst = load.isEmpty();
        load.add(item, isBlock);
        if (!isFirst && !load.fits()) {
            startPart();
            load.add(item, isBlock);
        }
        List<Object> items = new ArrayList<>(lastPart().get(list) instanceof List<?> before ? before : List.of());
        items.add(item);
        lastPart().put(list, items);
    }

    private void startPart() {
        Map<String, Object> part = new LinkedHashMap<>();
        message.forEach((key, value) -> {
            if (value != null
                    && !CONTENT.contains(key.toString())
                    && (parts.isEmpty() || !FIRST_ONLY.contains(key.toString()))) {
                part.put(key.toString(), value);
            }
        });
        parts.add(part);
        load = new Load();
    }

    private Map<String, Object> lastPart() {
        return parts.get(parts.size() - 1);
    }

    private List<Map<?, ?>> objects(String list) {
        List<Map<?, ?>> objects = new ArrayList<>();
        if (message.get(list) instanceof List<?> items) {
            items.forEach(item -> objects.add((Map<?, ?>) item));
        }
        return objects;
    }

    /** What counts toward the limits of one message. */
    private final class Load {
        private final Map<Form, Long> characters = new HashMap<>();
        private int blocks;
        private int attachments;

        void add(Map<?, ?> item, boolean isBlock) {
            blocks += isBlock ? 1 : 0;
            attachments += isBlock ? 0 : 1;
            count(item, null);
        }

        boolean isEmpty() {
            return blocks == 0 && attachments == 0;
        }

        boolean fits() {
            return blocks <= messageForm.maxBlocks
                    && attachments <= MAX_ATTACHMENTS
                    && characters.entrySet().stream().allMatch(sum -> sum.getValue() <= sum.getKey().total);
        }

        /** Takes a value, and the form of the block around it whose text has a sum, such as a table. */
        private void count(@Nullable Object value, @Nullable Form summed) {
            if (value instanceof List<?> items) {
                items.forEach(item -> count(item, summed));
            } else if (value instanceof Map<?, ?> object) {
                Form form = blockForms.get(String.valueOf(object.get("type")));
                Form owner = form != null && form.total != Field.UNLIMITED ? form : summed;
                // An item of a layout has its block under this name.
                blocks += object.containsKey("block") ? 1 : 0;
                object.forEach((key, member) -> {
                    if (owner != null
                            && member instanceof String text
                            && (key.equals("text") || key.equals("fallback"))) {
                        characters.merge(owner, (long) TextCut.length(text), Long::sum);
                    }
                    count(member, owner);
                });
            }
        }
    }
}
