package dev.jsx4j.slack.internal.preview;

import static dev.jsx4j.slack.internal.preview.PreviewHtml.each;
import static dev.jsx4j.slack.internal.preview.PreviewHtml.tag;
import static dev.jsx4j.slack.internal.preview.PreviewHtml.text;

import dev.jsx4j.slack.internal.form.Style;
import dev.jsx4j.slack.internal.mrkdwn.MrkdwnParser;
import dev.jsx4j.slack.internal.mrkdwn.MrkdwnSpan;
import dev.jsx4j.slack.internal.text.Moments;
import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import java.util.ArrayList;
import java.util.List;

/** Shows text objects, mrkdwn and rich text. */
final class TextPreview {
    private static final String QUOTE = "&gt;";

    private TextPreview() {}

    static PreviewHtml object(PreviewValue text) {
        return text.type().equals("mrkdwn") ? mrkdwn(text.text()) : text(text.text());
    }

    static PreviewHtml mrkdwn(String mrkdwn) {
        List<PreviewHtml> runs = new ArrayList<>();
        List<String> run = new ArrayList<>();
        boolean runIsQuoted = false;
        boolean inFence = false;
        for (String line : mrkdwn.split("\n", -1)) {
            boolean isQuoted = inFence ? runIsQuoted : line.startsWith(QUOTE) || line.startsWith(">");
            if (isQuoted != runIsQuoted) {
                runs.add(lines(run, runIsQuoted));
                run.clear();
            }
            run.add(isQuoted && !inFence ? line.replaceFirst("^(&gt;|>) ?", "") : line);
            runIsQuoted = isQuoted;
            inFence ^= line.split("```", -1).length % 2 == 0;
        }
        runs.add(lines(run, runIsQuoted));
        return each(runs, html -> html);
    }

    static PreviewHtml withoutMarkers(String mrkdwn) {
        return each(MrkdwnParser.parseWithoutMarkers(mrkdwn), TextPreview::span);
    }

    static PreviewHtml rich(PreviewValue node) {
        PreviewHtml content = each(node.get("elements").items(), TextPreview::rich);
        return switch (node.type()) {
            case "rich_text", "rich_text_section" -> tag("div", "", content);
            case "rich_text_quote" -> tag("blockquote", "", content);
            case "rich_text_preformatted" -> tag("pre", "", content);
            case "rich_text_list" -> list(node);
            default -> styled(leaf(node), node.get("style"));
        };
    }

    private static PreviewHtml lines(List<String> lines, boolean isQuoted) {
        PreviewHtml content = each(MrkdwnParser.parse(String.join("\n", lines)), TextPreview::span);
        return isQuoted ? tag("blockquote", "", content) : content;
    }

    private static PreviewHtml span(MrkdwnSpan span) {
        if (span instanceof MrkdwnSpan.Marked marked) {
            String name = marked.isFenced()
                    ? "pre"
                    : Style.ofMarker(marked.marker().charAt(0)).tag();
            return tag(name, "", each(marked.content(), TextPreview::span));
        }
        return span instanceof MrkdwnSpan.Reference reference
                ? reference(reference)
                : text(MrkdwnSyntax.unescape(span.source()));
    }

    private static PreviewHtml reference(MrkdwnSpan.Reference reference) {
        String target = MrkdwnSyntax.unescape(reference.target());
        PreviewHtml label = each(MrkdwnParser.parse(reference.label()), TextPreview::span);
        if (target.startsWith("!date^")) {
            return label;
        } else if (target.startsWith("@") || target.startsWith("#")) {
            return mention(target);
        } else if (target.startsWith("!")) {
            return mention("@" + target.substring(Math.max(0, target.indexOf('^')) + 1));
        }
        return PreviewHtml.link(target, reference.label().isEmpty() ? text(target) : label);
    }

    private static PreviewHtml list(PreviewValue list) {
        boolean isOrdered = list.get("style").text().equals("ordered");
        String style = "margin-left:" + 24 * (int) list.get("indent").number() + "px;counter-reset:list-item "
                + (int) list.get("offset").number();
        return PreviewHtml.styled(
                isOrdered ? "ol" : "ul",
                "",
                style,
                each(list.get("elements").items(), item -> tag("li", "", rich(item))));
    }

    private static PreviewHtml leaf(PreviewValue leaf) {
        PreviewHtml label = text(leaf.first("text", "label", "salesforce_field_label", "url", "type")
                .text());
        return switch (leaf.type()) {
            case "text" -> label;
            case "emoji" -> text(":" + leaf.get("name").text() + ":");
            case "tag" -> tag("span", "mention", label);
            case "color" -> text(leaf.get("value").text());
            case "channel" -> mention("#" + leaf.get("channel_id").text());
            case "user", "usergroup", "team", "broadcast", "canvas_user_mention" ->
                mention("@"
                        + leaf.first("user_id", "usergroup_id", "team_id", "range")
                                .text());
            case "date" ->
                text(
                        leaf.get("fallback").exists()
                                ? leaf.get("fallback").text()
                                : Moments.inUtc(leaf.get("timestamp").text()));
            default -> PreviewHtml.link(leaf.get("url").text(), label);
        };
    }

    private static PreviewHtml styled(PreviewHtml content, PreviewValue flags) {
        PreviewHtml styled = content;
        for (Style style : Style.values()) {
            styled = flags.get(style.flag()).isTrue() ? tag(style.tag(), "", styled) : styled;
        }
        return styled;
    }

    private static PreviewHtml mention(String name) {
        return tag("span", "mention", text(name));
    }
}
