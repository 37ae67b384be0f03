package dev.jsx4j.slack.internal.read;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.slack.Slack;
import dev.jsx4j.slack.internal.form.Style;
import dev.jsx4j.slack.internal.text.MrkdwnParser;
import dev.jsx4j.slack.internal.text.Span;
import dev.jsx4j.slack.internal.text.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Looks for inline markup that gives a mrkdwn text. It guesses, and keeps the guess only if it renders to that text. */
record MarkupFinder(Function<Element<Slack>, @Nullable Object> render) {
    private static final String SUBTEAM = "!subteam^";

    /** Returns the content, or null if only raw mrkdwn can say the text. */
    @Nullable
    List<Object> find(String mrkdwn, boolean withStyles, Location location) {
        List<Span> spans = withStyles ? MrkdwnParser.parse(mrkdwn) : MrkdwnParser.parseWithoutMarkers(mrkdwn);
        List<Object> guess = content(spans, location);
        try {
            Object written =
                    render.apply(new Draft("message", location).add(guess).build());
            return Map.of("text", mrkdwn).equals(written) ? guess : null;
        } catch (MarkupException wrongGuess) {
            return null;
        }
    }

    private static List<Object> content(List<Span> spans, Location location) {
        List<Object> content = new ArrayList<>();
        for (Span span : spans) {
            if (span instanceof Span.Reference reference) {
                content.add(reference(reference, location).build());
            } else if (span instanceof Span.Marked marked && !marked.isFenced()) {
                String tag = Style.ofMarker(marked.marker().charAt(0)).tag();
                content.add(new Draft(tag, location)
                        .add(content(marked.content(), location))
                        .build());
            } else {
                content.addAll(Draft.lines(Syntax.unescape(span.source()), location));
            }
        }
        return content;
    }

    private static Draft reference(Span.Reference reference, Location location) {
        String target = Syntax.unescape(reference.target());
        if (target.startsWith("@")) {
            return new Draft("user", location).set("user_id", target.substring(1));
        } else if (target.startsWith("#")) {
            return new Draft("channel", location).set("channel_id", target.substring(1));
        } else if (target.startsWith(SUBTEAM)) {
            return new Draft("usergroup", location).set("usergroup_id", target.substring(SUBTEAM.length()));
        } else if (target.startsWith("!")) {
            return new Draft("broadcast", location).set("range", target.substring(1));
        }
        return new Draft("a", location).set("href", target).add(List.of(Syntax.unescape(reference.label())));
    }
}
