package dev.jsx4j.slack.internal.preview;

import static dev.jsx4j.slack.internal.preview.PreviewHtml.box;
import static dev.jsx4j.slack.internal.preview.PreviewHtml.each;
import static dev.jsx4j.slack.internal.preview.PreviewHtml.tag;
import static dev.jsx4j.slack.internal.preview.PreviewHtml.text;

import java.util.List;

/** Shows blocks and attachments. */
final class BlockPreview {
    private BlockPreview() {}

    static PreviewHtml all(PreviewValue blocks) {
        return each(blocks.items(), block -> tag("div", "block", block(block)));
    }

    static PreviewHtml attachment(PreviewValue attachment) {
        PreviewHtml bar = PreviewHtml.styled(
                "div",
                "attachment",
                "border-color:" + color(attachment.get("color").text()),
                box(
                        "small",
                        icon(attachment.get("author_icon")),
                        tag(
                                "b",
                                "",
                                TextPreview.withoutMarkers(
                                        attachment.get("author_name").text()))),
                box(
                        "title",
                        linked(
                                attachment.get("title_link"),
                                TextPreview.withoutMarkers(
                                        attachment.get("title").text()))),
                box("", legacyText(attachment, "text", attachment.get("text"))),
                box("fields", each(attachment.get("fields").items(), field -> legacyField(attachment, field))),
                attachment.first("image_url", "thumb_url").exists()
                        ? PreviewHtml.image(
                                "picture",
                                attachment.first("image_url", "thumb_url").text(),
                                "")
                        : PreviewHtml.NOTHING,
                box("row", each(attachment.get("actions").items(), ControlPreview::of)),
                all(attachment.get("blocks")),
                box(
                        "small quiet",
                        icon(attachment.get("footer_icon")),
                        TextPreview.withoutMarkers(attachment.get("footer").text())));
        return PreviewHtml.join(box("block", legacyText(attachment, "pretext", attachment.get("pretext"))), bar);
    }

    private static PreviewHtml block(PreviewValue block) {
        PreviewHtml elements = block.type().equals("rich_text")
                ? PreviewHtml.NOTHING
                : each(block.get("elements").items(), ControlPreview::of);
        return switch (block.type()) {
            case "section" -> section(block);
            case "header" -> tag("h2", "", text(block.text()));
            case "divider" -> tag("div", "divider");
            case "image" ->
                PreviewHtml.join(line("small quiet", block.get("title")), ControlPreview.image("picture", block));
            case "context" -> box("row context quiet", elements);
            case "actions", "context_actions" -> box("row", elements);
            case "input" -> input(block);
            case "rich_text" -> TextPreview.rich(block);
            case "markdown" -> text(block.text());
            case "alert" -> line("frame alert " + block.get("level").text(), block.get("text"));
            case "card" -> card(block);
            case "carousel" -> box("columns", each(block.get("elements").items(), BlockPreview::card));
            case "layout" ->
                each(
                        block.get("rows").items(),
                        row -> box("columns", each(row.get("items").items(), item -> all(item.get("block")))));
            case "table", "data_table" -> table(block);
            case "data_visualization" -> box("frame", line("title", block.get("title")), chart(block.get("chart")));
            default -> framed(block);
        };
    }

    private static PreviewHtml section(PreviewValue section) {
        PreviewHtml fields = box("fields", each(section.get("fields").items(), field -> line("short", field)));
        PreviewValue accessory = section.get("accessory");
        boolean goesBelow =
                accessory.type().equals("checkboxes") || accessory.type().equals("radio_buttons");
        return box(
                goesBelow ? "" : "section",
                box("grow", line("", section.get("text")), fields),
                ControlPreview.of(accessory));
    }

    private static PreviewHtml input(PreviewValue input) {
        PreviewHtml optional =
                input.get("optional").isTrue() ? tag("span", "quiet", text(" (optional)")) : PreviewHtml.NOTHING;
        return box(
                "input",
                box("", tag("b", "", text(input.get("label").text())), optional),
                ControlPreview.of(input.get("element")),
                line("small quiet", input.get("hint")));
    }

    private static PreviewHtml card(PreviewValue card) {
        return box(
                "frame",
                ControlPreview.image("picture", card.get("hero_image")),
                line("title", card.get("title")),
                line("small quiet", card.get("subtitle")),
                line("", card.get("body")),
                line("small quiet", card.get("subtext")),
                box("row", each(card.get("actions").items(), ControlPreview::of)));
    }

    /** Containers, tasks, videos and the rest: their name, and whatever they hold that has a look of its own. */
    private static PreviewHtml framed(PreviewValue block) {
        String kind = (block.type() + " " + block.get("status").text()).strip().replace('_', ' ');
        return box(
                "frame",
                box("small quiet", text(kind)),
                line("title", block.first("title", "name")),
                all(block.get("rich_text_title")),
                line("small quiet", block.first("subtitle", "description")),
                all(block.get("details")),
                all(block.get("output")),
                all(block.first("child_blocks", "tasks")));
    }

    private static PreviewHtml table(PreviewValue table) {
        PreviewHtml rows = each(
                table.get("rows").items(), row -> tag("tr", "", each(row.items(), cell -> tag("td", "", cell(cell)))));
        return PreviewHtml.join(line("title", table.get("caption")), tag("table", "", rows));
    }

    private static PreviewHtml cell(PreviewValue cell) {
        return cell.type().equals("rich_text")
                ? TextPreview.rich(cell)
                : PreviewHtml.join(text(cell.text()), ControlPreview.of(cell.get("element")));
    }

    /** Every kind of chart is shown as bars. */
    private static PreviewHtml chart(PreviewValue chart) {
        return PreviewHtml.join(
                bars(chart.get("segments").items()),
                each(
                        chart.get("series").items(),
                        series -> PreviewHtml.join(
                                line("small quiet", series.get("name")),
                                bars(series.get("data").items()))));
    }

    private static PreviewHtml bars(List<PreviewValue> points) {
        double most = points.stream()
                .mapToDouble(point -> Math.abs(point.get("value").number()))
                .max()
                .orElse(0);
        return each(
                points,
                point -> box(
                        "row small",
                        tag("span", "legend", text(point.get("label").text())),
                        PreviewHtml.styled(
                                "span",
                                "bar",
                                "width:"
                                        + (int) (50
                                                * Math.abs(point.get("value").number())
                                                / most) + "%"),
                        text(point.get("value").text())));
    }

    private static PreviewHtml legacyField(PreviewValue attachment, PreviewValue field) {
        return box(
                field.get("short").isTrue() ? "short" : "long",
                line("title", field.get("title")),
                legacyText(attachment, "fields", field.get("value")));
    }

    private static PreviewHtml legacyText(PreviewValue attachment, String name, PreviewValue text) {
        boolean readsMarkers = attachment.get("mrkdwn_in").items().contains(new PreviewValue(name));
        return readsMarkers ? TextPreview.mrkdwn(text.text()) : TextPreview.withoutMarkers(text.text());
    }

    private static PreviewHtml line(String classes, PreviewValue text) {
        return box(classes, TextPreview.object(text));
    }

    private static PreviewHtml linked(PreviewValue url, PreviewHtml label) {
        return url.exists() ? PreviewHtml.link(url.text(), label) : label;
    }

    private static PreviewHtml icon(PreviewValue url) {
        return url.exists() ? PreviewHtml.image("icon", url.text(), "") : PreviewHtml.NOTHING;
    }

    private static String color(String color) {
        return switch (color) {
            case "" -> "#ddd";
            case "good" -> "#2eb886";
            case "warning" -> "#daa038";
            case "danger" -> "#a30200";
            default -> color.startsWith("#") ? color : "#" + color;
        };
    }
}
