package dev.jsx4j.bolt;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.slack.Slack;
import dev.jsx4j.slack.Tags;
import dev.jsx4j.spi.Json;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A payload as JSON and as its fields. Slack's answer to the wrong kind of payload says little, so that is checked here. */
record RenderedPayload(String json, Map<?, ?> fields) {
    static RenderedPayload of(String json) {
        return new RenderedPayload(json, (Map<?, ?>) Objects.requireNonNull(Json.parse(json, "payload")));
    }

    /** Renders an element whose outermost tag must be the given one. */
    static RenderedPayload of(String tag, Element<Slack> element) {
        RenderedPayload payload = of(Slack.json(element));
        if (!payload.tag().equals(tag)) {
            throw refusal("this call takes a <" + tag + ">, but this is <" + payload.tag() + ">");
        }
        return payload;
    }

    /** Returns the preview of a link. Slack takes an attachment for it, which may hold nothing but blocks. */
    static Object preview(Element<Slack> preview) {
        Map<?, ?> message = of("message", Tags.message().withAny(preview)).fields();
        if (message.keySet().equals(Set.of("blocks"))) {
            return message;
        } else if (message.size() == 1 && message.get("attachments") instanceof List<?> list && list.size() == 1) {
            return list.get(0);
        }
        throw refusal("the preview of a link is blocks or one <attachment>, but this has " + message.keySet());
    }

    private String tag() {
        if (fields.get("type") instanceof String type) {
            return type;
        }
        return fields.containsKey("options") || fields.containsKey("option_groups") ? "options" : "message";
    }

    private static MarkupException refusal(String message) {
        return new MarkupException(new Problem(Location.UNKNOWN, "not-a-surface", message, ""));
    }
}
