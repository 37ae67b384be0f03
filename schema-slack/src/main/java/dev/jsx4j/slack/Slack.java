package dev.jsx4j.slack;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.engine.SlackEngine;
import dev.jsx4j.slack.internal.json.PayloadMembers;
import dev.jsx4j.slack.internal.payload.Purpose;
import dev.jsx4j.spi.EscapeHatch;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Schema;
import java.util.List;
import java.util.Objects;

/**
 * Renders Slack messages, modals and home tabs as Block Kit JSON. Importing this class also makes the markup of a
 * template Slack's, with the type {@code Element<Slack>}.
 *
 * <pre>{@code
 * String payload = Slack.json(<message><section><b>{service}</b> is live.</section></message>);
 * }</pre>
 *
 * <p>Send the JSON with any HTTP client, or send the element with {@code jsx4j-slack-bolt}.
 *
 * <p>The methods take a <em>surface</em>: a {@code <message>}, a {@code <modal>} or a {@code <home>}, or a component
 * that renders one. They check all of it, and throw a {@link MarkupException} that lists every limit that is broken.
 * Data is escaped, so it cannot mention anyone or add formatting.
 *
 * <p>The JSON is on one line, and the order of its keys is not promised. All methods are thread-safe.
 */
public final class Slack {
    private Slack() {}

    /**
     * Returns the whole payload: the body for a webhook or for {@code chat.postMessage}, or a view. It also takes {@code
     * <options>}, the answer to an external menu's request.
     */
    public static String json(Element<Slack> surface) {
        Schema schema = Schema.of(Slack.class);
        return SlackEngine.of(schema).renderer().json(schema, Objects.requireNonNull(surface, "surface"));
    }

    /**
     * Returns a message as the body for {@code chat.update}, which takes a {@code text} of at most 4,000 characters.
     * A longer one is refused, or in a {@code <message truncate>} is cut to fit.
     */
    public static String jsonForUpdate(Element<Slack> message) {
        Schema schema = Schema.of(Slack.class);
        Objects.requireNonNull(message, "message");
        return SlackEngine.of(schema)
                .renderer()
                .render(schema, message, Purpose.UPDATE, false)
                .json();
    }

    /**
     * Splits a message that is too large into several that Slack takes, and loses nothing. A message that fits comes back
     * alone.
     *
     * <pre>{@code
     * for (Element<Slack> part : Slack.split(report)) {
     *     send(Slack.json(part));
     * }
     * }</pre>
     *
     * <p>It splits between blocks and between attachments, and inside the text of the message, of a {@code <section>} and
     * of a {@code <markdown>}. Each part has the message's settings, such as {@code thread_ts}. Only the first has those
     * that act once, such as {@code metadata} and {@code replace_original}.
     *
     * @throws MarkupException if the message breaks a limit that splitting cannot mend, such as that of a header
     */
    public static List<Element<Slack>> split(Element<Slack> message) {
        Schema schema = Schema.of(Slack.class);
        return SlackEngine.of(schema).split(Slack.class, schema, Objects.requireNonNull(message, "message"));
    }

    /** Returns the blocks alone as a JSON array, which may be empty. It suits the SDK's {@code blocksAsString}. */
    public static String blocks(Element<Slack> surface) {
        return Objects.requireNonNullElse(PayloadMembers.member(json(surface), "blocks"), "[]");
    }

    /**
     * Returns the attachments alone as a JSON array, which may be empty. It suits the SDK's
     * {@code attachmentsAsString}.
     */
    public static String attachments(Element<Slack> message) {
        return Objects.requireNonNullElse(PayloadMembers.member(json(message), "attachments"), "[]");
    }

    /** Returns a message's {@code text}, which may be empty. It is escaped for Slack, and is not JSON. */
    public static String text(Element<Slack> message) {
        String text = PayloadMembers.member(json(message), "text");
        return text == null ? "" : String.valueOf(Json.parse(text, "text"));
    }

    /** Returns a modal or a home tab as JSON, and refuses a message. It suits the SDK's {@code viewAsString}. */
    public static String view(Element<Slack> view) {
        String json = json(view);
        if (PayloadMembers.member(json, "type") == null) {
            boolean isOptions = json.startsWith("{\"option");
            throw new MarkupException(new Problem(
                    Location.UNKNOWN,
                    SlackCodes.NOT_A_SURFACE,
                    "a view is a <modal> or a <home>, but this is " + (isOptions ? "<options>" : "<message>"),
                    "For a message, call Slack.json."));
        }
        return json;
    }

    /**
     * Reads a message, a modal or a home tab, such as Block Kit Builder gives. The element renders to equal JSON.
     *
     * <p>The payload's text counts as literal, so its mentions ping and its links work. Never pass a payload that a
     * user can influence. For markup from others, use {@link dev.jsx4j.JsonTrees}.
     *
     * @throws MarkupException if it is not strict JSON, breaks a limit, or holds anything that would be lost
     */
    @EscapeHatch
    public static Element<Slack> parse(String json) {
        Schema schema = Schema.of(Slack.class);
        return SlackEngine.of(schema).parse(Slack.class, schema, Objects.requireNonNull(json, "json"), "payload");
    }
}
