package dev.jsx4j.slack.internal.preview;

import static dev.jsx4j.slack.internal.preview.PreviewHtml.box;
import static dev.jsx4j.slack.internal.preview.PreviewHtml.each;
import static dev.jsx4j.slack.internal.preview.PreviewHtml.tag;
import static dev.jsx4j.slack.internal.preview.PreviewHtml.text;

import java.util.stream.Collectors;

/** Shows the elements inside blocks. None of them does anything. */
final class ControlPreview {
    private ControlPreview() {}

    static PreviewHtml of(PreviewValue element) {
        String type = element.type();
        return switch (type) {
            case "" -> PreviewHtml.NOTHING;
            case "plain_text", "mrkdwn" -> tag("span", "", TextPreview.object(element));
            case "image" -> image("thumb", element);
            case "button", "workflow_button", "icon_button" -> button(element);
            case "feedback_buttons" ->
                PreviewHtml.join(button(element.get("positive_button")), button(element.get("negative_button")));
            case "overflow" -> tag("span", "button", text("⋯"));
            case "checkboxes", "radio_buttons" ->
                box("choices", each(element.get("options").items(), option -> choice(element, option)));
            case "file_input" -> tag("span", "button", text("Upload file"));
            default -> field(element, type.endsWith("_input") ? "field" : "field menu");
        };
    }

    static PreviewHtml image(String classes, PreviewValue image) {
        return image.exists()
                ? PreviewHtml.image(
                        classes,
                        image.get("image_url").text(),
                        image.get("alt_text").text())
                : PreviewHtml.NOTHING;
    }

    private static PreviewHtml button(PreviewValue button) {
        return tag("span", "button " + button.get("style").text(), text(button.text()));
    }

    private static PreviewHtml choice(PreviewValue group, PreviewValue option) {
        boolean isChosen = group.first("initial_option", "initial_options").items().stream()
                .anyMatch(initial -> initial.get("value").equals(option.get("value")));
        return box(
                "choice",
                tag("span", "mark " + group.type() + (isChosen ? " chosen" : "")),
                box(
                        "",
                        TextPreview.object(option.get("text")),
                        box("quiet", TextPreview.object(option.get("description")))));
    }

    private static PreviewHtml field(PreviewValue element, String classes) {
        PreviewValue initial = element.first(
                "initial_value",
                "initial_option",
                "initial_options",
                "initial_date",
                "initial_time",
                "initial_date_time",
                "initial_user",
                "initial_users",
                "initial_channel",
                "initial_channels",
                "initial_conversation",
                "initial_conversations",
                "selected_options");
        String all = classes + (element.get("multiline").isTrue() ? " tall" : "");
        if (initial.type().equals("rich_text")) {
            return tag("span", all, TextPreview.rich(initial));
        } else if (initial.items().isEmpty()) {
            return tag(
                    "span",
                    all + " quiet",
                    text(element.first("placeholder", "text").text()));
        }
        return tag(
                "span",
                all,
                text(initial.items().stream().map(PreviewValue::text).collect(Collectors.joining(", "))));
    }
}
