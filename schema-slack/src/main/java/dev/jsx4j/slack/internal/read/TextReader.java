package dev.jsx4j.slack.internal.read;

import dev.jsx4j.Location;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import dev.jsx4j.spi.Json;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says each text in the shortest way that gives it back: an attribute, bare content, a text object, or raw mrkdwn. */
record TextReader(Refusals refusals, MarkupFinder markup) {
    static final String UNKNOWN_FIELD_ADVICE =
            "Slack refuses fields that it does not know. Remove it, or add it to the schema with an extension.";

    static boolean isTextObject(@Nullable Object value) {
        return value instanceof Map<?, ?> object
                && ("plain_text".equals(object.get("type")) || "mrkdwn".equals(object.get("type")));
    }

    void read(ElementDraft owner, PayloadMember member) {
        Field field = member.field();
        List<Object> content = field.kind().isString() ? string(member) : object(member);
        boolean hasAttribute = member.form().definition.attribute(field.name()) != null;
        if (hasAttribute
                && content.size() == 1
                && content.get(0) instanceof String text
                && (!field.isContent() || text.isBlank())) {
            owner.set(field.name(), text);
        } else if (field.isContent()) {
            owner.add(content);
        } else {
            owner.add(List.of(new ElementDraft(field.name(), member.location()).add(content)));
        }
    }

    /** Reads a text object as a tag of its own. */
    List<Object> explicit(PayloadMember member) {
        if (!(member.value() instanceof Map<?, ?> object) || !(object.get("text") instanceof String text)) {
            refusals.add(member.location(), "a text object needs a \"text\" that is a string", "");
            return List.of();
        }
        Location location = Json.locate(object);
        boolean isPlain = "plain_text".equals(object.get("type"));
        List<Object> inline = isVerbatim(object) ? markup.find(text, true, location) : null;
        ElementDraft draft =
                new ElementDraft(isPlain ? "plain_text" : inline != null ? "mrkdwn" : "raw_mrkdwn", location);
        String flag = isPlain ? "emoji" : "verbatim";
        object.forEach((key, value) -> {
            if (!List.of("type", "text", flag).contains(key.toString())) {
                String message = "a " + object.get("type") + " object has no field " + Refusals.show(key);
                refusals.add(Json.locate(object, key.toString()), message, UNKNOWN_FIELD_ADVICE);
            } else if (key.equals(flag) && value != null && inline == null) {
                draft.set(flag, value);
            }
        });
        return List.of(draft.add(inline != null ? inline : List.of(text)));
    }

    private List<Object> object(PayloadMember member) {
        Kind kind = member.field().kind();
        if (!isTextObject(member.value()) || !(member.value() instanceof Map<?, ?> object)) {
            String expected = kind == Kind.PLAIN_TEXT ? "a plain_text object" : "a plain_text or mrkdwn object";
            refusals.wrongType(member.location(), member.toString(), expected, member.value());
            return List.of();
        }
        boolean isPlain = "plain_text".equals(object.get("type"));
        if (!isPlain && kind == Kind.PLAIN_TEXT) {
            refusals.add(Json.locate(object, "type"), member + " must be plain_text, but is mrkdwn", "");
            return List.of();
        }
        if (object.get("text") instanceof String text && isTidy(text)) {
            if (isPlain && object.size() == 2 && kind != Kind.MRKDWN) {
                return List.of(text);
            }
            List<Object> inline =
                    isVerbatim(object) && kind == Kind.MRKDWN ? markup.find(text, true, member.location()) : null;
            if (inline != null) {
                return inline;
            }
        }
        return explicit(member);
    }

    private List<Object> string(PayloadMember member) {
        Kind kind = member.field().kind();
        if (!(member.value() instanceof String text)) {
            refusals.wrongType(member.location(), member.toString(), "a string", member.value());
            return List.of();
        } else if (kind == Kind.STRING || kind == Kind.MARKDOWN || text.isEmpty()) {
            return List.of(text);
        }
        List<Object> content = null;
        if (kind == Kind.ESCAPED) {
            String shown = MrkdwnSyntax.unescape(text);
            content = MrkdwnSyntax.escape(shown).equals(text) ? List.of(shown) : null;
        } else if (isTidy(text)) {
            // In an attachment, a tag such as <b> would add to its mrkdwn_in.
            content = markup.find(text, member.form().maxBlocks > 0, member.location());
        }
        return content != null
                ? content
                : List.of(new ElementDraft("raw_mrkdwn", member.location()).add(List.of(text)));
    }

    private static boolean isVerbatim(Map<?, ?> object) {
        return "mrkdwn".equals(object.get("type")) && Boolean.TRUE.equals(object.get("verbatim")) && object.size() == 3;
    }

    /** Bare text loses the spaces at its ends when it has neighbours. */
    private static boolean isTidy(String text) {
        return !text.isBlank() && !text.startsWith(" ") && !text.endsWith(" ");
    }
}
