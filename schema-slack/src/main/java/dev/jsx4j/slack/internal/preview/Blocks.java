package dev.jsx4j.slack.internal.preview;

import static dev.jsx4j.slack.internal.preview.Html.box;
import static dev.jsx4j.slack.internal.preview.Html.each;
import static dev.jsx4j.slack.internal.preview.Html.tag;
import static dev.jsx4j.slack.internal.preview.Html.text;

import java.util.List;

/** Shows blocks and attachments. */
final class Blocks {
    private Blocks() {}

    static Html all(Value blocks) {
        return each(blocks.items(), block -> tag("div", "block", block(block)));
    }

    static Html attachment(Value attachment) {
        Html bar = Html.styled(
                "div",
                "attachment",
                "border-color:" + color(attachment.get("color").text()),
                box(
                        "small",
                        icon(attachment.get("author_icon")),
                        tag(
                                "b",
                                "",
                                Texts.withoutMarkers(
                                        attachment.get("author_name").text()))),
                box(
                        "title",
                        linked(
                                attachment.get("title_link"),
                                Texts.withoutMarkers(attachment.get("title").text()))),
                box("", legacyText(attachment, "text", attachment.get("text"))),
                box("fields", each(attachment.get("fields").items(), field -> legacyField(attachment, field))),
                attachment.first("image_url", "thumb_url").exists()
                        ? Html.image(
                                "picture",
                                attachment.first("image_url", "thumb_url").text(),
                                "")
                        : Html.NOTHING,
                box("row", each(attachment.get("actions").items(), Controls::of)),
                all(attachment.get("blocks")),
                box(
                        "small quiet",
                        icon(attachment.get("footer_icon")),
                        Texts.withoutMarkers(attachment.get("footer").text())));
        return Html.join(box("block", legacyText(attachment, "pretext", attachment.get("pretext"))), bar);
    }

    private static Html block(Value block) {
        Html elements = block.type().equals("rich_text")
                ? Html.NOTHING
                : each(block.get("elements").items(), Controls::of);
        return switch (block.type()) {
            case "section" -> section(block);
            case "header" -> tag("h2", "", text(block.text()));
            case "divider" -> tag("div", "divider");
            case "image" -> Html.join(line("small quiet", block.get("title")), Controls.image("picture", block));
            case "context" -> box("row context quiet", elements);
            case "actions", "context_actions" -> box("row", elements);
            case "input" -> input(block);
            case "rich_text" -> Texts.rich(block);
            case "markdown" -> text(block.text());
            case "alert" -> line("frame alert " + block.get("level").text(), block.get("text"));
            case "card" -> card(block);
            case "carousel" -> box("columns", each(block.get("elements").items(), Blocks::card));
            case "layout" ->
                each(
                        block.get("rows").items(),
                        row -> box("columns", each(row.get("items").items(), item -> all(item.get("block")))));
            case "table", "data_table" -> table(block);
            case "data_visualization" -> box("frame", line("title", block.get("title")), chart(block.get("chart")));
            default -> framed(block);
        };
    }

    private static Html section(Value section) {
        Html fields = box("fields", each(section.get("fields").items(), field -> line("short", field)));
        Value accessory = section.get("accessory");
        boolean goesBelow =
                accessory.type().equals("checkboxes") || accessory.type().equals("radio_buttons");
        return box(
                goesBelow ? "" : "section", box("grow", line("", section.get("text")), fields), Controls.of(accessory));
    }

    private static Html input(Value input) {
        Html optional = input.get("optional").isTrue() ? tag("span", "quiet", text(" (optional)")) : Html.NOTHING;
        return box(
                "input",
                box("", tag("b", "", text(input.get("label").text())), optional),
                Controls.of(input.get("element")),
                line("small quiet", input.get("hint")));
    }

    private static Html card(Value card) {
        return box(
                "frame",
                Controls.image("picture", card.get("hero_image")),
                line("title", card.get("title")),
                line("small quiet", card.get("subtitle")),
                line("", card.get("body")),
                line("small quiet", card.get("subtext")),
                box("row", each(card.get("actions").items(), Controls::of)));
    }

    /** Containers, tasks, videos and the rest: their name, and whatever they hold that has a look of its own. */
    private static Html framed(Value block) {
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

    private static Html table(Value table) {
        Html rows = each(
                table.get("rows").items(), row -> tag("tr", "", each(row.items(), cell -> tag("td", "", cell(cell)))));
        return Html.join(line("title", table.get("caption")), tag("table", "", rows));
    }

    private static Html cell(Value cell) {
        return cell.type().equals("rich_text")
                ? Texts.rich(cell)
                : Html.join(text(cell.text()), Controls.of(cell.get("element")));
    }

    /** Every kind of chart is shown as bars. */
    private static Html chart(Value chart) {
        return Html.join(
                bars(chart.get("segments").items()),
                each(
                        chart.get("series").items(),
                        series -> Html.join(
                                line("small quiet", series.get("name")),
                                bars(series.get("data").items()))));
    }

    private static Html bars(List<Value> points) {
        double most = points.stream()
                .mapToDouble(point -> Math.abs(point.get("value").number()))
                .max()
                .orElse(0);
        return each(
                points,
                point -> box(
                        "row small",
                        tag("span", "legend", text(point.get("label").text())),
                        Html.styled(
                                "span",
                                "bar",
                                "width:"
                                        + (int) (50
                                                * Math.abs(point.get("value").number())
                                                / most) + "%"),
                        text(point.get("value").text())));
    }

    private static Html legacyField(Value attachment, Value field) {
        return box(
                field.get("short").isTrue() ? "short" : "long",
                line("title", field.get("title")),
                legacyText(attachment, "fields", field.get("value")));
    }

    private static Html legacyText(Value attachment, String name, Value text) {
        boolean readsMarkers = attachment.get("mrkdwn_in").items().contains(new Value(name));
        return readsMarkers ? Texts.mrkdwn(text.text()) : Texts.withoutMarkers(text.text());
    }

    private static Html line(String classes, Value text) {
        return box(classes, Texts.object(text));
    }

    private static Html linked(Value url, Html label) {
        return url.exists() ? Html.link(url.text(), label) : label;
    }

    private static Html icon(Value url) {
        return url.exists() ? Html.image("icon", url.text(), "") : Html.NOTHING;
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
