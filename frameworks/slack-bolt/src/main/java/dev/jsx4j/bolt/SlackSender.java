package dev.jsx4j.bolt;

import com.slack.api.bolt.context.Context;
import com.slack.api.bolt.context.RespondUtility;
import com.slack.api.methods.Methods;
import com.slack.api.methods.SlackApiException;
import com.slack.api.methods.SlackApiTextResponse;
import com.slack.api.methods.response.chat.ChatPostEphemeralResponse;
import com.slack.api.methods.response.chat.ChatPostMessageResponse;
import com.slack.api.methods.response.chat.ChatUnfurlResponse;
import com.slack.api.methods.response.chat.ChatUpdateResponse;
import com.slack.api.methods.response.views.ViewsOpenResponse;
import com.slack.api.methods.response.views.ViewsPublishResponse;
import com.slack.api.methods.response.views.ViewsPushResponse;
import com.slack.api.methods.response.views.ViewsUpdateResponse;
import com.slack.api.webhook.WebhookResponse;
import dev.jsx4j.Element;
import dev.jsx4j.slack.Slack;
import dev.jsx4j.spi.Json;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import okhttp3.FormBody;
import org.jspecify.annotations.Nullable;

/**
 * Sends markup to Slack, through Slack's SDK.
 *
 * <pre>{@code
 * app.command("/tea", (request, context) -> {
 *     SlackSender.of(context).openView(context.getTriggerId(), new OrderForm());
 *     return context.ack();
 * });
 * }</pre>
 *
 * <p>Each call carries exactly the fields that the markup has, and none of the SDK's defaults. An argument such as
 * {@code channel} wins over the attribute of that name. A call can fail in three ways:
 *
 * <ul>
 *   <li>If the markup is refused, or is not of the kind that the call takes, it throws
 *       {@link dev.jsx4j.MarkupException} and sends nothing.
 *   <li>If Slack answers with an HTTP error, it throws {@link SlackApiException}. It does not try again after a rate
 *       limit.
 *   <li>If Slack refuses the request, it returns normally. So look at the response's {@code isOk()}.
 * </ul>
 *
 * <p>A sender is immutable and thread-safe.
 */
public final class SlackSender {
    private final com.slack.api.Slack sdk;
    private final @Nullable String token;
    private final @Nullable String responseUrl;

    private SlackSender(com.slack.api.Slack sdk, @Nullable String token, @Nullable String responseUrl) {
        this.sdk = Objects.requireNonNull(sdk, "sdk");
        this.token = token;
        this.responseUrl = responseUrl;
    }

    /** Returns a sender for one request of a Bolt app. It uses the token that {@code context.client()} would. */
    public static SlackSender of(Context context) {
        String functionToken = context.isAttachingFunctionTokenEnabled() ? context.getFunctionBotAccessToken() : null;
        return new SlackSender(
                context.getSlack(),
                functionToken != null ? functionToken : context.getBotToken(),
                context instanceof RespondUtility responder ? responder.getResponseUrl() : null);
    }

    /** Returns a sender that calls Slack with a bot's or a user's token. */
    public static SlackSender of(com.slack.api.Slack sdk, String token) {
        return new SlackSender(sdk, Objects.requireNonNull(token, "token"), null);
    }

    /** Returns a sender without a token, which can only call webhooks and response URLs. */
    public static SlackSender of(com.slack.api.Slack sdk) {
        return new SlackSender(sdk, null, null);
    }

    /** Posts a {@code <message>} in the channel that its attribute {@code channel} names. */
    public ChatPostMessageResponse post(Element<Slack> message) throws IOException, SlackApiException {
        Map<?, ?> fields = fields(message);
        if (fields.get("channel") == null) {
            throw new IllegalArgumentException(
                    "The <message> has no channel. Give it one, or call post(channel, message).");
        }
        return call(Methods.CHAT_POST_MESSAGE, ChatPostMessageResponse.class, fields, Map.of());
    }

    /** Posts a {@code <message>} in a channel. */
    public ChatPostMessageResponse post(String channel, Element<Slack> message) throws IOException, SlackApiException {
        return call(
                Methods.CHAT_POST_MESSAGE, ChatPostMessageResponse.class, fields(message), Map.of("channel", channel));
    }

    /** Posts a {@code <message>} in the thread of the message whose timestamp is {@code threadTs}. */
    public ChatPostMessageResponse reply(String channel, String threadTs, Element<Slack> message)
            throws IOException, SlackApiException {
        Map<String, String> target = Map.of("channel", channel, "thread_ts", threadTs);
        return call(Methods.CHAT_POST_MESSAGE, ChatPostMessageResponse.class, fields(message), target);
    }

    /** Shows a {@code <message>} in a channel to one user alone. */
    public ChatPostEphemeralResponse postEphemeral(String channel, String user, Element<Slack> message)
            throws IOException, SlackApiException {
        Map<String, String> target = Map.of("channel", channel, "user", user);
        return call(Methods.CHAT_POST_EPHEMERAL, ChatPostEphemeralResponse.class, fields(message), target);
    }

    /**
     * Changes the message whose timestamp is {@code ts}. Its text may have at most 4,000 characters, as {@link
     * Slack#jsonForUpdate} says. Slack keeps the old attachments unless the message has new ones, or names them in its
     * attribute {@code empty}.
     */
    public ChatUpdateResponse update(String channel, String ts, Element<Slack> message)
            throws IOException, SlackApiException {
        Map<?, ?> fields = RenderedPayload.of(Slack.jsonForUpdate(message)).fields();
        return call(Methods.CHAT_UPDATE, ChatUpdateResponse.class, fields, Map.of("channel", channel, "ts", ts));
    }

    /**
     * Sends a {@code <message>} to the response URL of the command or the action that this sender was made for.
     *
     * @throws IllegalStateException if it was not made from such a request
     */
    public WebhookResponse respond(Element<Slack> message) throws IOException {
        if (responseUrl == null) {
            throw new IllegalStateException(
                    "This request has no response URL. Call respond(responseUrl, message) or post.");
        }
        return respond(responseUrl, message);
    }

    /** Sends a {@code <message>} to a response URL, such as one that was kept for later. */
    public WebhookResponse respond(String responseUrl, Element<Slack> message) throws IOException {
        return webhook(responseUrl, message);
    }

    /** Sends a {@code <message>} to an incoming webhook. Slack took it if the answer's code is 200. */
    public WebhookResponse webhook(String url, Element<Slack> message) throws IOException {
        return sdk.send(url, RenderedPayload.of("message", message).json());
    }

    /** Opens a {@code <modal>} for the user whose command or click gave the trigger. */
    public ViewsOpenResponse openView(String triggerId, Element<Slack> modal) throws IOException, SlackApiException {
        return call(Methods.VIEWS_OPEN, ViewsOpenResponse.class, view("modal", modal), Map.of("trigger_id", triggerId));
    }

    /** Shows a {@code <modal>} on top of the one in which the trigger was given. */
    public ViewsPushResponse pushView(String triggerId, Element<Slack> modal) throws IOException, SlackApiException {
        return call(Methods.VIEWS_PUSH, ViewsPushResponse.class, view("modal", modal), Map.of("trigger_id", triggerId));
    }

    /** Replaces an open view with a {@code <modal>} or a {@code <home>}. */
    public ViewsUpdateResponse updateView(String viewId, Element<Slack> view) throws IOException, SlackApiException {
        return call(
                Methods.VIEWS_UPDATE,
                ViewsUpdateResponse.class,
                Map.of("view", Slack.view(view)),
                Map.of("view_id", viewId));
    }

    /** Replaces an open view, unless it has changed since it had this {@code hash}. */
    public ViewsUpdateResponse updateView(String viewId, String hash, Element<Slack> view)
            throws IOException, SlackApiException {
        Map<String, String> target = Map.of("view_id", viewId, "hash", hash);
        return call(Methods.VIEWS_UPDATE, ViewsUpdateResponse.class, Map.of("view", Slack.view(view)), target);
    }

    /** Sets the {@code <home>} tab that a user sees. */
    public ViewsPublishResponse publishView(String userId, Element<Slack> home) throws IOException, SlackApiException {
        return call(Methods.VIEWS_PUBLISH, ViewsPublishResponse.class, view("home", home), Map.of("user_id", userId));
    }

    /**
     * Adds previews to the links in the message whose timestamp is {@code ts}.
     *
     * @param previews for each URL, blocks or one {@code <attachment>}
     */
    public ChatUnfurlResponse unfurl(String channel, String ts, Map<String, ? extends Element<Slack>> previews)
            throws IOException, SlackApiException {
        Map<String, Object> unfurls = new LinkedHashMap<>();
        previews.forEach((url, preview) -> unfurls.put(url, RenderedPayload.preview(preview)));
        return call(
                Methods.CHAT_UNFURL,
                ChatUnfurlResponse.class,
                Map.of("unfurls", unfurls),
                Map.of("channel", channel, "ts", ts));
    }

    private static Map<?, ?> fields(Element<Slack> message) {
        return RenderedPayload.of("message", message).fields();
    }

    private static Map<?, ?> view(String tag, Element<Slack> view) {
        return Map.of("view", RenderedPayload.of(tag, view).json());
    }

    /** The SDK's request classes lack some fields and add defaults for others, so the form is filled here. */
    private <T extends SlackApiTextResponse> T call(
            String method, Class<T> response, Map<?, ?> fields, Map<String, String> target)
            throws IOException, SlackApiException {
        if (token == null) {
            throw new IllegalStateException(
                    method + " needs a token. Make the sender with SlackSender.of(sdk, token).");
        }
        Map<Object, Object> all = new LinkedHashMap<>(fields);
        all.putAll(target);
        return sdk.methods(token).postFormWithTokenAndParseResponse(form -> fill(form, all), method, token, response);
    }

    private static FormBody.Builder fill(FormBody.Builder form, Map<?, ?> fields) {
        fields.forEach((name, value) -> {
            if (value != null) {
                form.add(name.toString(), value instanceof String text ? text : Json.write(value));
            }
        });
        return form;
    }
}
