package dev.jsx4j.slack.internal.preview;

import dev.jsx4j.slack.internal.text.Syntax;
import dev.jsx4j.slack.internal.text.Urls;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A piece of the preview. Text gets in only through {@link #text}, so a payload cannot bring markup or script. */
record Html(String markup) {
    static final Html NOTHING = new Html("");

    static Html text(String text) {
        return new Html(Syntax.escape(text).replace("\"", "&quot;"));
    }

    static Html join(Html... pieces) {
        return each(List.of(pieces), piece -> piece);
    }

    static <T> Html each(List<T> items, Function<T, Html> toHtml) {
        return new Html(items.stream().map(item -> toHtml.apply(item).markup).collect(Collectors.joining()));
    }

    static Html tag(String name, String classes, Html... content) {
        return styled(name, classes, "", content);
    }

    /** Returns a {@code div}, or nothing if it would be empty. */
    static Html box(String classes, Html... content) {
        return join(content).equals(NOTHING) ? NOTHING : tag("div", classes, content);
    }

    static Html styled(String name, String classes, String style, Html... content) {
        return new Html("<" + name + attribute("class", classes) + attribute("style", style) + ">"
                + join(content).markup + "</" + name + ">");
    }

    /** Only a web or mail address can be followed; any other link just looks like one. */
    static Html link(String url, Html label) {
        String target = Urls.isWebOrMail(url) ? attribute("href", url) + " target=\"_blank\" rel=\"noreferrer\"" : "";
        return new Html("<a" + target + ">" + label.markup + "</a>");
    }

    static Html image(String classes, String url, String alt) {
        String source = Urls.isWeb(url) ? attribute("src", url) : "";
        return new Html("<img" + attribute("class", classes) + source + " alt=\"" + text(alt).markup + "\">");
    }

    private static String attribute(String name, String value) {
        return value.isEmpty() ? "" : " " + name + "=\"" + text(value).markup + "\"";
    }
}
