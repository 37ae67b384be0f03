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
 * @param kind the id of its definition
 * @param slot stands for its place in its parent's template, which a hole that comes up empty before it does not change
 * @param picture what an image shows
 */
public record Spec(
        String kind,
        String tag,
        int slot,
        Attributes attributes,
        Map<String, Object> handlers,
        List<Content> content,
        @Nullable Picture picture,
        Location location)
        implements Content {

    /** Returns the parent of the top-level elements. */
    public static Spec root(List<Content> content) {
        return new Spec("root", "", 0, Attributes.NONE, Map.of(), content, null, Location.UNKNOWN);
    }

    public List<Spec> children() {
        List<Spec> children = new ArrayList<>(content.size());
        for (Content item : content) {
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

    /** Returns whether it looks the same, leaving its content aside. Handlers are new on each render, and do not count. */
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
            Content theirs = other.content.get(i);
            if (content.get(i) instanceof Words words ? !words.equals(theirs) : theirs instanceof Words) {
                return false;
            }
        }
        return true;
    }

    private void appendText(StringBuilder text) {
        for (Content item : content) {
            if (item instanceof Words words) {
                text.append(words.text());
            } else if (item instanceof Spec child) {
                boolean apart = !child.kind.equals("span") && !text.isEmpty() && text.charAt(text.length() - 1) != ' ';
                child.appendText(text.append(apart ? " " : ""));
            }
        }
    }
}
