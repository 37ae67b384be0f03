package dev.jsx4j.slack.internal.preview;

import static dev.jsx4j.slack.internal.preview.Html.each;
import static dev.jsx4j.slack.internal.preview.Html.tag;
import static dev.jsx4j.slack.internal.preview.Html.text;

import dev.jsx4j.slack.internal.form.Style;
import dev.jsx4j.slack.internal.text.Moments;
import dev.jsx4j.slack.internal.text.MrkdwnParser;
import dev.jsx4j.slack.internal.text.Span;
import dev.jsx4j.slack.internal.text.Syntax;
import java.util.ArrayList;
import java.util.List;

/** Shows text objects, mrkdwn and rich text. */
final class Texts {
    private static final String QUOTE = "&gt;";

    private Texts() {}

    static Html object(Value text) {
        return text.type().equals("mrkdwn") ? mrkdwn(text.text()) : text(text.text());
    }

    static Html mrkdwn(String mrkdwn) {
        List<Html> runs = new ArrayList<>();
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

    static Html withoutMarkers(String mrkdwn) {
        return each(MrkdwnParser.parseWithoutMarkers(mrkdwn), Texts::span);
    }

    static Html rich(Value node) {
        Html content = each(node.get("elements").items(), Texts::rich);
        return switch (node.type()) {
            case "rich_text", "rich_text_section" -> tag("div", "", content);
            case "rich_text_quote" -> tag("blockquote", "", content);
            case "rich_text_preformatted" -> tag("pre", "", content);
            case "rich_text_list" -> list(node);
            default -> styled(leaf(node), node.get("style"));
        };
    }

    private static Html lines(List<String> lines, boolean isQuoted) {
        Html content = each(MrkdwnParser.parse(String.join("\n", lines)), Texts::span);
        return isQuoted ? tag("blockquote", "", content) : content;
    }

    private static Html span(Span span) {
        if (span instanceof Span.Marked marked) {
            String name = marked.isFenced()
                    ? "pre"
                    : Style.ofMarker(marked.marker().charAt(0)).tag();
            return tag(name, "", each(marked.content(), Texts::span));
        }
        return span instanceof Span.Reference reference ? reference(reference) : text(Syntax.unescape(span.source()));
    }

    private static Html reference(Span.Reference reference) {
        String target = Syntax.unescape(reference.target());
        Html label = each(MrkdwnParser.parse(reference.label()), Texts::span);
        if (target.startsWith("!date^")) {
            return label;
        } else if (target.startsWith("@") || target.startsWith("#")) {
            return mention(target);
        } else if (target.startsWith("!")) {
            return mention("@" + target.substring(Math.max(0, target.indexOf('^')) + 1));
        }
        return Html.link(target, reference.label().isEmpty() ? text(target) : label);
    }

    private static Html list(Value list) {
        boolean isOrdered = list.get("style").text().equals("ordered");
        String style = "margin-left:" + 24 * (int) list.get("indent").number() + "px;counter-reset:list-item "
                + (int) list.get("offset").number();
        return Html.styled(
                isOrdered ? "ol" : "ul",
                "",
                style,
                each(list.get("elements").items(), item -> tag("li", "", rich(item))));
    }

    private static Html leaf(Value leaf) {
        Html label = text(leaf.first("text", "label", "url", "type").text());
        return switch (leaf.type()) {
            case "text" -> label;
            case "emoji" -> text(":" + leaf.get("name").text() + ":");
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
            default -> Html.link(leaf.get("url").text(), label);
        };
    }

    private static Html styled(Html content, Value flags) {
        Html styled = content;
        for (Style style : Style.values()) {
            styled = flags.get(style.flag()).isTrue() ? tag(style.tag(), "", styled) : styled;
        }
        return styled;
    }

    private static Html mention(String name) {
        return tag("span", "mention", text(name));
    }
}
