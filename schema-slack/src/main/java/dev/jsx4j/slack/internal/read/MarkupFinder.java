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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds inline markup that gives a mrkdwn text, such as {@code <b>Hi</b> <user user_id="U1"/>} for {@code *Hi* <@U1>}.
 * It guesses, and keeps a guess only if that renders to the very same text. What no tag can say, such as an {@code &} that
 * is not escaped, becomes a small {@code <raw_mrkdwn>}, so that the rest of the text can still take data.
 */
final class MarkupFinder {
    /** The tags that a text's place allows. */
    enum Allowed {
        /** No tag but the raw one, as in an attachment's title. */
        TEXT,
        /** Links too, as in a footer. */
        LINKS,
        /** All references and line breaks. Markers stay as typed text, since a tag would add to {@code mrkdwn_in}. */
        REFERENCES,
        ALL
    }

    static final String RAW = "raw_mrkdwn";

    private static final String SUBTEAM = "!subteam^";
    private static final String DATE = "!date^";
    private static final Pattern UNESCAPED = Pattern.compile("(?:>|&(?!amp;|lt;|gt;))++");

    private final Function<ElementDraft, @Nullable Object> render;
    private final Allowed allowed;
    private final Location location;

    /** Whether each tag is rendered by itself before it is used. That is slow, so the first guess does without. */
    private final boolean triesEachTag;

    private MarkupFinder(
            Function<ElementDraft, @Nullable Object> render, Allowed allowed, Location location, boolean triesEachTag) {
        this.render = render;
        this.allowed = allowed;
        this.location = location;
        this.triesEachTag = triesEachTag;
    }

    /** Returns the content, or null if only one raw tag can say the text. */
    static @Nullable List<Object> find(
            String mrkdwn, Allowed allowed, Location location, Function<ElementDraft, @Nullable Object> render) {
        Allowed withoutStyles = allowed == Allowed.ALL ? Allowed.REFERENCES : allowed;
        List<Object> content = new MarkupFinder(render, allowed, location, false).guess(mrkdwn);
        content = content != null ? content : new MarkupFinder(render, allowed, location, true).guess(mrkdwn);
        return content != null ? content : new MarkupFinder(render, withoutStyles, location, true).guess(mrkdwn);
    }

    static boolean isRaw(Object piece) {
        return piece instanceof ElementDraft draft && draft.tag().equals(RAW);
    }

    private @Nullable List<Object> guess(String mrkdwn) {
        List<Object> content = content(
                allowed == Allowed.ALL ? MrkdwnParser.parse(mrkdwn) : MrkdwnParser.parseWithoutMarkers(mrkdwn), true);
        boolean isAllRaw = content.stream()
                .allMatch(piece -> isRaw(piece) || piece.toString().isBlank());
        return !(isAllRaw && content.stream().anyMatch(MarkupFinder::isRaw)) && gives(content, mrkdwn) ? content : null;
    }

    private boolean gives(List<Object> content, String mrkdwn) {
        try {
            return Map.of("text", mrkdwn).equals(render.apply(new ElementDraft("message", location).add(content)));
        } catch (MarkupException wrongGuess) {
            return false;
        }
    }

    private List<Object> content(List<MrkdwnSpan> spans, boolean isTopLevel) {
        List<Object> content = new ArrayList<>();
        boolean followsPre = false;
        for (int i = 0; i < spans.size(); i++) {
            MrkdwnSpan span = spans.get(i);
            String before = i == 0 ? "" : spans.get(i - 1).source();
            String after = i + 1 == spans.size() ? "" : spans.get(i + 1).source();
            boolean isPre = false;
            if (span instanceof MrkdwnSpan.Reference reference) {
                content.add(reference(reference));
            } else if (span instanceof MrkdwnSpan.Marked marked) {
                isPre = marked.isFenced() && isTopLevel && standsOnOwnLines(before, after, i + 2 >= spans.size());
                content.addAll(marked(marked, isPre, before, after));
            } else {
                // <pre> ends its line by itself.
                content.addAll(text(span.source().substring(followsPre ? 1 : 0)));
            }
            followsPre = isPre;
        }
        return content;
    }

    private static boolean standsOnOwnLines(String before, String after, boolean nothingMoreFollows) {
        boolean endsLine = after.isEmpty()
                || (after.startsWith("\n") && !after.startsWith("\n ") && !(nothingMoreFollows && after.length() == 1));
        return (before.isEmpty() || before.endsWith("\n")) && endsLine;
    }

    /** Returns a tag for a pair of markers, or else the markers as typed text, which a literal may hold. */
    private List<Object> marked(MrkdwnSpan.Marked marked, boolean isPre, String before, String after) {
        List<Object> inner = content(marked.content(), false);
        String tag = isPre ? "pre" : Style.ofMarker(marked.marker().charAt(0)).tag();
        ElementDraft draft = new ElementDraft(tag, location).add(inner);
        if (isPre || (!marked.isFenced() && (!triesEachTag || fitsBetween(draft, marked.source(), before, after)))) {
            return List.of(draft);
        }
        List<Object> typed = new ArrayList<>(List.of(marked.marker()));
        typed.addAll(inner);
        typed.add(marked.marker());
        return typed;
    }

    /** The writer sets a tag's markers apart from some neighbours, such as CJK text, and then the text is another. */
    private boolean fitsBetween(ElementDraft tag, String source, String before, String after) {
        String left = before.isEmpty() ? "" : Character.toString(before.codePointBefore(before.length()));
        String right = after.isEmpty() ? "" : Character.toString(after.codePointAt(0));
        return gives(List.of(left, tag, right), MrkdwnSyntax.escape(left) + source + MrkdwnSyntax.escape(right));
    }

    /** An unescaped {@code <} stays in the text, where it fails the guess: data after it could make it a mention. */
    private List<Object> text(String source) {
        List<Object> content = new ArrayList<>();
        Matcher unescaped = UNESCAPED.matcher(source);
        int start = 0;
        while (unescaped.find()) {
            content.addAll(lines(source.substring(start, unescaped.start())));
            content.add(raw(unescaped.group()));
            start = unescaped.end();
        }
        content.addAll(lines(source.substring(start)));
        return content;
    }

    private List<Object> lines(String escaped) {
        String text = MrkdwnSyntax.unescape(escaped);
        boolean takesBreaks = allowed == Allowed.REFERENCES || allowed == Allowed.ALL;
        return takesBreaks || text.isEmpty() ? ElementDraft.lines(text, location) : List.of(text);
    }

    private ElementDraft reference(MrkdwnSpan.Reference reference) {
        ElementDraft tag = tagFor(MrkdwnSyntax.unescape(reference.target()), MrkdwnSyntax.unescape(reference.label()));
        boolean isAllowed = allowed != Allowed.TEXT
                && (allowed != Allowed.LINKS || tag.tag().equals("a"));
        return isAllowed && (!triesEachTag || gives(List.of(tag), reference.source())) ? tag : raw(reference.source());
    }

    private ElementDraft tagFor(String target, String label) {
        if (target.startsWith("@")) {
            return new ElementDraft("user", location).set("user_id", target.substring(1));
        } else if (target.startsWith("#")) {
            return new ElementDraft("channel", location).set("channel_id", target.substring(1));
        } else if (target.startsWith(SUBTEAM)) {
            return new ElementDraft("usergroup", location).set("usergroup_id", target.substring(SUBTEAM.length()));
        } else if (target.startsWith(DATE)) {
            return date(target.substring(DATE.length()).split("\\^", 3), label);
        } else if (target.startsWith("!")) {
            return new ElementDraft("broadcast", location).set("range", target.substring(1));
        }
        return new ElementDraft("a", location).set("href", target).add(List.of(label));
    }

    /** Takes the seconds, the format and perhaps a link. */
    private ElementDraft date(String[] parts, String fallback) {
        ElementDraft date = new ElementDraft("date", location);
        date.set("timestamp", parts[0].matches("\\d{1,18}") ? (Object) Long.valueOf(parts[0]) : parts[0]);
        date.set("format", parts.length > 1 ? parts[1] : "");
        return (parts.length > 2 ? date.set("url", parts[2]) : date).add(List.of(fallback));
    }

    private ElementDraft raw(String mrkdwn) {
        return new ElementDraft(RAW, location).add(List.of(mrkdwn));
    }
}
