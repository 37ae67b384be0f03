package com.example.tea;

import com.slack.api.bolt.App;
import com.slack.api.bolt.AppConfig;
import com.slack.api.bolt.context.builtin.SlashCommandContext;
import com.slack.api.bolt.context.builtin.ViewSubmissionContext;
import com.slack.api.bolt.response.Response;
import com.slack.api.bolt.socket_mode.SocketModeApp;
import com.slack.api.methods.SlackApiException;
import com.slack.api.methods.response.chat.ChatPostMessageResponse;
import com.slack.api.methods.response.views.ViewsOpenResponse;
import com.slack.api.model.view.View;
import com.slack.api.model.view.ViewState;
import com.slack.api.socket_mode.SocketModeClient;
import dev.jsx4j.bolt.SlackAcks;
import dev.jsx4j.bolt.SlackSender;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;

/** The command {@code /tea} opens a form. An order is announced in the channel, and its note goes in that thread. */
public final class TeaApp {
    private TeaApp() {}

    /** Connects to Slack in Socket Mode, with SLACK_APP_TOKEN and SLACK_BOT_TOKEN from the environment. */
    public static void main(String[] args) throws Exception {
        App app = create(new AppConfig());
        new SocketModeApp(System.getenv("SLACK_APP_TOKEN"), SocketModeClient.Backend.JavaWebSocket, app).start();
    }

    static App create(AppConfig config) {
        return new App(config)
                .command("/tea", (request, context) -> openForm(context))
                .viewSubmission(
                        "order",
                        (request, context) -> takeOrder(request.getPayload().getView(), context));
    }

    private static Response openForm(SlashCommandContext context) throws IOException, SlackApiException {
        ViewsOpenResponse opened =
                SlackSender.of(context).openView(context.getTriggerId(), new OrderForm(context.getChannelId()));
        return opened.isOk() ? context.ack() : context.ack("The form did not open: " + opened.getError());
    }

    private static Response takeOrder(View form, ViewSubmissionContext context) throws IOException, SlackApiException {
        Order order = new Order(
                context.getRequestUserId(),
                input(form, "tea", "choice").getSelectedOption().getValue(),
                Objects.requireNonNullElse(input(form, "note", "text").getValue(), ""));
        String channel = form.getPrivateMetadata();

        SlackSender slack = SlackSender.of(context);
        ChatPostMessageResponse posted = slack.post(channel, OrderMessages.announcement(order));
        if (posted.isOk() && !order.note().isBlank()) {
            posted = slack.reply(channel, posted.getTs(), OrderMessages.note(order));
        }
        String outcome = posted.isOk() ? order.tea() + " is on its way." : "Slack said: " + posted.getError();
        return SlackAcks.updateView(OrderMessages.receipt(outcome));
    }

    private static ViewState.Value input(View form, String blockId, String actionId) {
        Map<String, ViewState.Value> block = form.getState().getValues().getOrDefault(blockId, Map.of());
        return Objects.requireNonNull(block.get(actionId), actionId);
    }
}
