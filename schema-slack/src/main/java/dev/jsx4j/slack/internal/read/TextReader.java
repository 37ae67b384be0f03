package dev.jsx4j.slack.internal.read;

import dev.jsx4j.Location;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.spi.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says each text in the shortest way that gives it back: an attribute, bare content, a text object, or raw mrkdwn. */
final class TextReader {
    private final Refusals refusals;

    /** Renders a guess at markup. It is null if no markup is wanted, and then all mrkdwn becomes raw. */
    private final @Nullable Function<ElementDraft, @Nullable Object> render;

    /** Whether the surface gets {@code autolink}, so that a bare mrkdwn text is written without {@code verbatim}. */
    private final boolean autolinks;

    TextReader(Refusals refusals, @Nullable Function<ElementDraft, @Nullable Object> render, boolean autolinks) {
        this.refusals = refusals;
        this.render = render;
        this.autolinks = autolinks;
    }

    static boolean isTextObject(@Nullable Object value) {
        return value instanceof Map<?, ?> object
                && ("plain_text".equals(object.get("type")) || "mrkdwn".equals(object.get("type")));
    }

    /** Returns whether a value holds a mrkdwn object that is not verbatim, as nearly all from Block Kit Builder are. */
    static boolean needsAutolink(@Nullable Object value) {
        if (value instanceof Map<?, ?> object) {
            return ("mrkdwn".equals(object.get("type")) && !Boolean.TRUE.equals(object.get("verbatim")))
                    || object.values().stream().anyMatch(TextReader::needsAutolink);
        }
        return value instanceof List<?> items && items.stream().anyMatch(TextReader::needsAutolink);
    }

    /**
     * Adds a text field to its element.
     *
     * @param takesStyles whether a string may have tags such as {@code <b>}, which in an attachment add to its mrkdwn_in
     */
    void read(ElementDraft owner, PayloadMember member, boolean takesStyles) {
        Field field = member.field();
        List<Object> content = field.kind().isString() ? string(member, takesStyles) : object(member);
        boolean hasAttribute = member.form().definition().attribute(field.name()) != null;
        if (hasAttribute
                && content.size() == 1
                && content.get(0) instanceof String text
                && (!field.isContent() || text.isBlank())) {
            owner.set(field.name(), text);
        } else if (field.isContent()) {
            owner.add(content);
        } else {
            owner.add(List.of(new ElementDraft(field.name(), member.location()).add(content)));
        }
    }

    /** Reads a text of a context. Bare texts next to each other would be joined, and a raw tag there is a text of its own. */
    List<Object> inContext(PayloadMember member, boolean isOnlyText) {
        List<Object> bare =
                isOnlyText && member.value() instanceof Map<?, ?> object ? bareMrkdwn(object, member.location()) : null;
        return bare != null && bare.stream().noneMatch(MarkupFinder::isRaw) ? bare : explicit(member);
    }

    /** Reads a text object as a tag of its own. */
    private List<Object> explicit(PayloadMember member) {
        if (!(member.value() instanceof Map<?, ?> object) || !(object.get("text") instanceof String text)) {
            refusals.add(member.location(), "a text object needs a \"text\" that is a string", "");
            return List.of();
        }
        Location location = Json.locate(object);
        boolean isPlain = "plain_text".equals(object.get("type"));
        List<Object> inline = isPlain ? null : markup(text, MarkupFinder.Allowed.ALL, location);
        ElementDraft draft =
                new ElementDraft(isPlain ? "plain_text" : inline != null ? "mrkdwn" : MarkupFinder.RAW, location);
        String flag = isPlain ? "emoji" : "verbatim";
        object.forEach((key, value) -> {
            if (!List.of("type", "text", flag).contains(key.toString())) {
                refusals.unknownField("a " + object.get("type") + " object", object, key.toString());
            } else if (key.equals(flag) && value != null && (inline == null || autolinks)) {
                draft.set(flag, value);
            }
        });
        return List.of(draft.add(inline != null ? inline : List.of(text)));
    }

    private List<Object> object(PayloadMember member) {
        Kind kind = member.field().kind();
        if (!isTextObject(member.value()) || !(member.value() instanceof Map<?, ?> object)) {
            String expected = kind == Kind.PLAIN_TEXT ? "a plain_text object" : "a plain_text or mrkdwn object";
            refusals.wrongType(member.location(), member.toString(), expected, member.value());
            return List.of();
        }
        boolean isPlain = "plain_text".equals(object.get("type"));
        if (!isPlain && kind == Kind.PLAIN_TEXT) {
            refusals.add(Json.locate(object, "type"), member + " must be plain_text, but is mrkdwn", "");
            return List.of();
        } else if (isPlain
                && object.size() == 2
                && kind != Kind.MRKDWN
                && object.get("text") instanceof String text
                && isTidy(text)) {
            return List.of(text);
        }
        List<Object> bare = kind == Kind.MRKDWN ? bareMrkdwn(object, member.location()) : null;
        // The tag of a named text, such as a card's title, takes no <pre>, but the <mrkdwn> inside it does.
        boolean fitsPlace =
                bare != null && (member.field().isContent() || bare.stream().noneMatch(TextReader::isPre));
        return bare != null && fitsPlace ? bare : explicit(member);
    }

    /** Returns the content that gives a mrkdwn object with no tag around it, or null. */
    private @Nullable List<Object> bareMrkdwn(Map<?, ?> object, Location location) {
        Set<String> keys = autolinks ? Set.of("type", "text") : Set.of("type", "text", "verbatim");
        return "mrkdwn".equals(object.get("type"))
                        && object.keySet().equals(keys)
                        && object.get("text") instanceof String text
                        && isTidy(text)
                ? markup(text, MarkupFinder.Allowed.ALL, location)
                : null;
    }

    private List<Object> string(PayloadMember member, boolean takesStyles) {
        Field field = member.field();
        if (!(member.value() instanceof String text)) {
            refusals.wrongType(member.location(), member.toString(), "a string", member.value());
            return List.of();
        } else if (field.kind() == Kind.STRING || field.kind() == Kind.MARKDOWN || text.isEmpty()) {
            return List.of(text);
        }
        MarkupFinder.Allowed allowed;
        if (field.kind() == Kind.ESCAPED) {
            allowed = field.name().equals("footer") ? MarkupFinder.Allowed.LINKS : MarkupFinder.Allowed.TEXT;
        } else {
            allowed = takesStyles ? MarkupFinder.Allowed.ALL : MarkupFinder.Allowed.REFERENCES;
        }
        // Bare text loses the spaces at its ends beside other children, unless a raw tag holds them.
        boolean mayLoseSpaces = field.isContent() && member.form().field("blocks") != null;
        int start = 0;
        int end = text.length();
        while (mayLoseSpaces && start < end && text.charAt(start) == ' ') {
            start++;
        }
        while (mayLoseSpaces && start < end && text.charAt(end - 1) == ' ') {
            end--;
        }
        List<Object> inline = text.isBlank() ? null : markup(text.substring(start, end), allowed, member.location());
        if (inline == null
                || (end < text.length() && isPre(inline.get(inline.size() - 1)))
                || (start > 0 && isPre(inline.get(0)))) {
            return raw(text, member);
        }
        List<Object> content = new ArrayList<>(raw(text.substring(0, start), member));
        content.addAll(inline);
        content.addAll(raw(text.substring(end), member));
        return content;
    }

    private @Nullable List<Object> markup(String mrkdwn, MarkupFinder.Allowed allowed, Location location) {
        return render == null ? null : MarkupFinder.find(mrkdwn, allowed, location, render);
    }

    private static List<Object> raw(String text, PayloadMember member) {
        return text.isEmpty()
                ? List.of()
                : List.of(new ElementDraft(MarkupFinder.RAW, member.location()).add(List.of(text)));
    }

    private static boolean isPre(Object piece) {
        return piece instanceof ElementDraft draft && draft.tag().equals("pre");
    }

    /** Bare text loses the spaces at its ends when it has neighbours. */
    private static boolean isTidy(String text) {
        return !text.isBlank() && !text.startsWith(" ") && !text.endsWith(" ");
    }
}
