package dev.jsx4j.nativeui.internal.tree;

import dev.jsx4j.Location;
import dev.jsx4j.nativeui.internal.style.Attributes;
import dev.jsx4j.nativeui.internal.style.Lengths;
import dev.jsx4j.nativeui.internal.yoga.Size;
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
 * @param rows what a {@code <flatList>} shows
 */
public record Spec(
        String kind,
        String tag,
        int slot,
        Attributes attributes,
        Map<String, Object> handlers,
        List<SpecContent> content,
        @Nullable Picture picture,
        @Nullable RowReader rows,
        Location location)
        implements SpecContent {

    /** The room for a root with {@code flex} or a size in percent, when the caller gives no size. */
    public static final Size DEFAULT_WINDOW = new Size(800, 600);

    /** Returns the parent of the top-level elements. */
    public static Spec root(List<SpecContent> content) {
        return new Spec("root", "", 0, Attributes.NONE, Map.of(), content, null, null, Location.UNKNOWN);
    }

    public Spec withContent(List<SpecContent> other) {
        return new Spec(kind, tag, slot, attributes, handlers, other, picture, rows, location);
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

    /** Returns the room for a root if the caller gives none: without bound, unless an element asks for a share of it. */
    public Size naturalRoom() {
        return new Size(
                wantsShare("width") ? DEFAULT_WINDOW.width() : Float.NaN,
                wantsShare("height") ? DEFAULT_WINDOW.height() : Float.NaN);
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

    private boolean wantsShare(String side) {
        List<Spec> flowing =
                children().stream().filter(child -> !child.kind.equals("modal")).toList();
        if (flowing.isEmpty()) {
            return !content.isEmpty();
        }
        return flowing.stream()
                .map(Spec::attributes)
                .filter(style -> !(style.get(side) instanceof Number))
                .anyMatch(style -> style.number("flex", 0) > 0
                        || style.number("flexGrow", 0) > 0
                        || Lengths.percentage(style.get(side)).isPresent());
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
