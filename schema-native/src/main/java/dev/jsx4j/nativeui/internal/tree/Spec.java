package dev.jsx4j.nativeui.internal.tree;

import dev.jsx4j.Location;
import dev.jsx4j.nativeui.internal.style.Attributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A checked element, ready to be shown. It is made on the caller's thread and never changed.
 *
 * @param kind the id of its definition in the schema: {@code span} for a {@code <text>} inside another, and else the
 * tag
 * @param slot a number for its place in its parent's template. In {@code {error ? <text/> : null} <textInput/>} the
 * input has the same slot with and without the text, so it keeps what was typed.
 * @param picture what an {@code <image>} shows
 */
public record Spec(
        String kind,
        String tag,
        int slot,
        Attributes attributes,
        Map<String, Object> handlers,
        List<SpecContent> content,
        @Nullable Picture picture,
        Location location)
        implements SpecContent {

    /** Returns the parent of the top-level elements. */
    public static Spec root(List<SpecContent> content) {
        return new Spec("root", "", 0, Attributes.NONE, Map.of(), content, null, Location.UNKNOWN);
    }

    public List<Spec> children() {
        List<Spec> children = new ArrayList<>(content.size());
        for (SpecContent item : content) {
            if (item instanceof Spec child) {
                children.add(child);
            }
        }
        return children;
    }

    /** Returns all the text inside it. */
    public String text() {
        StringBuilder text = new StringBuilder();
        appendText(text);
        return text.toString().strip();
    }

    /**
     * Returns whether two specs have the same attributes, picture and handler names. The handlers themselves are not
     * compared, since each render makes new lambdas.
     */
    public boolean looksLike(Spec other) {
        return attributes.equals(other.attributes)
                && handlers.keySet().equals(other.handlers.keySet())
                && Objects.equals(picture, other.picture);
    }

    /** Returns whether it has the same runs of text, in the same places among its children. */
    public boolean readsLike(Spec other) {
        if (content.size() != other.content.size()) {
            return false;
        }
        for (int i = 0; i < content.size(); i++) {
            SpecContent theirs = other.content.get(i);
            if (content.get(i) instanceof TextRun words ? !words.equals(theirs) : theirs instanceof TextRun) {
                return false;
            }
        }
        return true;
    }

    private void appendText(StringBuilder text) {
        for (SpecContent item : content) {
            if (item instanceof TextRun words) {
                text.append(words.text());
            } else if (item instanceof Spec child) {
                boolean apart = !child.kind.equals("span") && !text.isEmpty() && text.charAt(text.length() - 1) != ' ';
                child.appendText(text.append(apart ? " " : ""));
            }
        }
    }
}
