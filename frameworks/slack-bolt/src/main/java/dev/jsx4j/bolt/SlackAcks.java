package dev.jsx4j.bolt;

import com.slack.api.bolt.response.Response;
import dev.jsx4j.Element;
import dev.jsx4j.slack.Slack;

/**
 * What a Bolt listener returns in place of {@code context.ack()}, to answer with markup.
 *
 * <pre>{@code
 * app.viewSubmission("order", (request, context) -> SlackAcks.updateView(new Receipt(order)));
 * }</pre>
 *
 * <p>Each method throws {@link dev.jsx4j.MarkupException} if the element is refused, or is not of the kind that it takes.
 */
public final class SlackAcks {
    private SlackAcks() {}

    /**
     * Answers a slash command with a {@code <message>}. Only the user who gave the command sees it, unless the
     * message's {@code response_type} says otherwise.
     */
    public static Response message(Element<Slack> message) {
        return ok(RenderedPayload.of("message", message).json());
    }

    /** Answers the submission of a modal by showing another {@code <modal>} in its place. */
    public static Response updateView(Element<Slack> modal) {
        return responseAction("update", modal);
    }

    /** Answers the submission of a modal by showing another {@code <modal>} on top of it. */
    public static Response pushView(Element<Slack> modal) {
        return responseAction("push", modal);
    }

    /** Answers an external menu's request with {@code <options>}, which may be empty. */
    public static Response options(Element<Slack> options) {
        return ok(RenderedPayload.of("options", options).json());
    }

    private static Response responseAction(String action, Element<Slack> modal) {
        return ok("{\"response_action\":\"" + action + "\",\"view\":"
                + RenderedPayload.of("modal", modal).json() + "}");
    }

    private static Response ok(String json) {
        return Response.builder()
                .statusCode(200)
                .contentType(Response.CONTENT_TYPE_APPLICATION_JSON_UTF8)
                .body(json)
                .build();
    }
}
