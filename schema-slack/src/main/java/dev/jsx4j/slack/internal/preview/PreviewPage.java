package dev.jsx4j.slack.internal.preview;

import static dev.jsx4j.slack.internal.preview.PreviewHtml.box;
import static dev.jsx4j.slack.internal.preview.PreviewHtml.each;
import static dev.jsx4j.slack.internal.preview.PreviewHtml.tag;
import static dev.jsx4j.slack.internal.preview.PreviewHtml.text;

import dev.jsx4j.spi.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A page with a payload's approximate look, its JSON, and a link that opens it in Block Kit Builder. */
public final class PreviewPage {
    private static final String BUILDER = "https://app.slack.com/block-kit-builder/#";

    private PreviewPage() {}

    public static String of(String json) {
        PreviewValue payload = new PreviewValue(Json.parse(json, "payload"));
        PreviewHtml look =
                tag("section", "look", tag("h1", "", text("Approximate look")), box("surface", surface(payload)));
        PreviewHtml source = tag(
                "section",
                "source",
                tag("h1", "", text("JSON"), PreviewHtml.link(builderUrl(payload), text("Open in Block Kit Builder"))),
                tag("pre", "", text(Json.writeIndented(payload.json()))));
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                + "<meta name=\"viewport\" content=\"width=device-width\"><meta name=\"referrer\" content=\"no-referrer\">"
                + "<title>Slack preview</title><style>" + styles() + "</style></head><body>"
                + tag("main", "", look, source).markup() + "</body></html>\n";
    }

    private static PreviewHtml surface(PreviewValue payload) {
        PreviewHtml blocks = BlockPreview.all(payload.get("blocks"));
        if (payload.type().equals("modal")) {
            PreviewHtml submit = payload.get("submit").exists()
                    ? tag("span", "button primary", text(payload.get("submit").text()))
                    : PreviewHtml.NOTHING;
            PreviewHtml close = tag(
                    "span",
                    "button",
                    text(payload.get("close").exists() ? payload.get("close").text() : "Close"));
            return PreviewHtml.join(
                    tag("h2", "dialog", text(payload.get("title").text())), blocks, box("row end", close, submit));
        } else if (payload.type().equals("home")) {
            return PreviewHtml.join(box("sender", text("Home")), blocks);
        }
        PreviewHtml text = TextPreview.mrkdwn(payload.get("text").text());
        boolean isNotification =
                !payload.get("blocks").items().isEmpty() && payload.get("text").exists();
        return PreviewHtml.join(
                isNotification ? box("small quiet notification", text("Notification: "), text) : PreviewHtml.NOTHING,
                box(
                        "sender",
                        text(
                                payload.get("username").exists()
                                        ? payload.get("username").text()
                                        : "Your app")),
                isNotification
                        ? PreviewHtml.NOTHING
                        : box("block", text, text(payload.get("markdown_text").text())),
                blocks,
                each(payload.get("attachments").items(), BlockPreview::attachment));
    }

    /** Of a message, the builder takes the blocks and attachments alone, so text without blocks goes as a section. */
    private static String builderUrl(PreviewValue payload) {
        Object shown = payload.json();
        if (payload.type().isEmpty()) {
            Map<String, Object> message = new LinkedHashMap<>();
            if (!payload.get("text").text().isEmpty()) {
                Map<String, Object> section = new LinkedHashMap<>(Map.of("type", "section"));
                Map<String, Object> text = new LinkedHashMap<>(Map.of("type", "mrkdwn"));
                text.put("text", payload.get("text").text());
                section.put("text", text);
                message.put("blocks", List.of(section));
            }
            for (String key : List.of("blocks", "attachments")) {
                if (payload.get(key).json() instanceof List<?> list && !list.isEmpty()) {
                    message.put(key, list);
                }
            }
            shown = message;
        }
        return BUILDER
                + URLEncoder.encode(Json.write(shown), StandardCharsets.UTF_8).replace("+", "%20");
    }

    private static String styles() {
        try (InputStream in = Objects.requireNonNull(PreviewPage.class.getResourceAsStream("preview.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
