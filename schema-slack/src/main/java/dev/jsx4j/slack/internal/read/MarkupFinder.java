package dev.jsx4j.slack.internal.read;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.slack.internal.form.Style;
import dev.jsx4j.slack.internal.mrkdwn.MrkdwnParser;
import dev.jsx4j.slack.internal.mrkdwn.MrkdwnSpan;
import dev.jsx4j.slack.internal.text.MrkdwnSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Looks for inline markup that gives a mrkdwn text. It guesses, and keeps the guess only if it renders to that text. */
record MarkupFinder(Function<ElementDraft, @Nullable Object> render) {
    private static final String SUBTEAM = "!subteam^";

    /** Returns the content, or null if only raw mrkdwn can say the text. */
    @Nullable
    List<Object> find(String mrkdwn, boolean withStyles, Location location) {
        List<MrkdwnSpan> spans = withStyles ? MrkdwnParser.parse(mrkdwn) : MrkdwnParser.parseWithoutMarkers(mrkdwn);
        List<Object> guess = content(spans, location);
        try {
            Object written = render.apply(new ElementDraft("message", location).add(guess));
            return Map.of("text", mrkdwn).equals(written) ? guess : null;
        } catch (MarkupException wrongGuess) {
            return null;
        }
    }

    private static List<Object> content(List<MrkdwnSpan> spans, Location location) {
        List<Object> content = new ArrayList<>();
        for (MrkdwnSpan span : spans) {
            if (span instanceof MrkdwnSpan.Reference reference) {
                content.add(reference(reference, location));
            } else if (span instanceof MrkdwnSpan.Marked marked && !marked.isFenced()) {
                String tag = Style.ofMarker(marked.marker().charAt(0)).tag();
                content.add(new ElementDraft(tag, location).add(content(marked.content(), location)));
            } else {
                content.addAll(ElementDraft.lines(MrkdwnSyntax.unescape(span.source()), location));
            }
        }
        return content;
    }

    private static ElementDraft reference(MrkdwnSpan.Reference reference, Location location) {
        String target = MrkdwnSyntax.unescape(reference.target());
        if (target.startsWith("@")) {
            return new ElementDraft("user", location).set("user_id", target.substring(1));
        } else if (target.startsWith("#")) {
            return new ElementDraft("channel", location).set("channel_id", target.substring(1));
        } else if (target.startsWith(SUBTEAM)) {
            return new ElementDraft("usergroup", location).set("usergroup_id", target.substring(SUBTEAM.length()));
        } else if (target.startsWith("!")) {
            return new ElementDraft("broadcast", location).set("range", target.substring(1));
        }
        return new ElementDraft("a", location)
                .set("href", target)
                .add(List.of(MrkdwnSyntax.unescape(reference.label())));
    }
}
