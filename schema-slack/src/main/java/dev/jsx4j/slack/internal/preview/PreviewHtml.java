package dev.jsx4j.slack.internal.preview;

import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import dev.jsx4j.slack.internal.text.WebAddresses;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A piece of the preview. Text gets in only through {@link #text}, so a payload cannot bring markup or script. */
record PreviewHtml(String markup) {
    static final PreviewHtml NOTHING = new PreviewHtml("");

    static PreviewHtml text(String text) {
        return new PreviewHtml(MrkdwnSyntax.escape(text).replace("\"", "&quot;"));
    }

    static PreviewHtml join(PreviewHtml... pieces) {
        return each(List.of(pieces), piece -> piece);
    }

    static <T> PreviewHtml each(List<T> items, Function<T, PreviewHtml> toHtml) {
        return new PreviewHtml(
                items.stream().map(item -> toHtml.apply(item).markup).collect(Collectors.joining()));
    }

    static PreviewHtml tag(String name, String classes, PreviewHtml... content) {
        return styled(name, classes, "", content);
    }

    /** Returns a {@code div}, or nothing if it would be empty. */
    static PreviewHtml box(String classes, PreviewHtml... content) {
        return join(content).equals(NOTHING) ? NOTHING : tag("div", classes, content);
    }

    static PreviewHtml styled(String name, String classes, String style, PreviewHtml... content) {
        return new PreviewHtml("<" + name + attribute("class", classes) + attribute("style", style) + ">"
                + join(content).markup + "</" + name + ">");
    }

    /** Only a web or mail address can be followed; any other link just looks like one. */
    static PreviewHtml link(String url, PreviewHtml label) {
        String target =
                WebAddresses.isWebOrMail(url) ? attribute("href", url) + " target=\"_blank\" rel=\"noreferrer\"" : "";
        return new PreviewHtml("<a" + target + ">" + label.markup + "</a>");
    }

    static PreviewHtml image(String classes, String url, String alt) {
        String source = WebAddresses.isWeb(url) ? attribute("src", url) : "";
        return new PreviewHtml("<img" + attribute("class", classes) + source + " alt=\"" + text(alt).markup + "\">");
    }

    private static String attribute(String name, String value) {
        return value.isEmpty() ? "" : " " + name + "=\"" + text(value).markup + "\"";
    }
}
