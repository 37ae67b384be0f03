package dev.jsx4j;

import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.element.UncheckedTag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds tags in an element, so that a test need not parse the output. It works for any host.
 *
 * <pre>{@code
 * Query page = Query.of(new Basket("Ada", items));
 *
 * assertEquals(List.of("tea", "milk"), page.find("item").texts());
 * assertEquals("/pay", page.findByAttribute("id", "checkout").attribute("to"));
 * }</pre>
 *
 * <p>A query is an immutable list of tags, in the order of the markup. Each {@code find} method searches inside those
 * tags, at any depth and through components, and returns a new query with the matches.
 *
 * <p>A query does not check the element against its schema. To test that too, render the element.
 */
public final class Query {
    private final List<UncheckedTag> tags;

    /** How this query was made, for the message when it has no single match. */
    private final String description;

    private final UncheckedTag root;

    private Query(List<UncheckedTag> tags, String description, UncheckedTag root) {
        this.tags = tags;
        this.description = description;
        this.root = root;
    }

    /** Returns a query for a whole element, with its components expanded. {@code find} also finds its outermost tag. */
    public static Query of(Element<?> element) {
        UncheckedTag around =
                new UncheckedTag("", Map.of(), UncheckedTag.contentOf((FilledShape<?>) element.toMarkup()));
        return new Query(List.of(around), "the element", around);
    }

    /** Returns the tags of this name. */
    public Query find(String tag) {
        return find(candidate -> candidate.name().equals(tag), "<" + tag + ">");
    }

    /** Returns the tags that have an attribute, with any value but {@code false}. */
    public Query findByAttribute(String name) {
        return find(tag -> !tag.attributes().getOrDefault(name, false).equals(false), "'" + name + "'");
    }

    /** Returns the tags on which an attribute has this value. Values are compared as text, so 2 equals "2". */
    public Query findByAttribute(String name, Object value) {
        String text = value.toString();
        return find(tag -> text.equals(Objects.toString(tag.attributes().get(name), null)), name + "=\"" + text + "\"");
    }

    /** Returns the number of tags. */
    public int count() {
        return tags.size();
    }

    /** Returns a query for each tag by itself. */
    public List<Query> all() {
        return tags.stream()
                .map(tag -> new Query(List.of(tag), description, root))
                .toList();
    }

    /** Returns the text inside each tag, at any depth. */
    public List<String> texts() {
        return tags.stream().map(UncheckedTag::text).toList();
    }

    /**
     * Returns the text inside this query's only tag, at any depth.
     *
     * @throws IllegalStateException if there is no tag, or more than one
     */
    public String text() {
        return only().text();
    }

    /**
     * Returns an attribute of this query's only tag, or {@code null} if it is not set. On the query that {@link #of}
     * returned, that tag is the element's outermost one.
     *
     * <p>Enums, dates and other kinds of text come back as strings. Numbers, booleans, lists and handlers come back as
     * they are, so a test can call a handler.
     *
     * @throws IllegalStateException if there is no tag, or more than one
     */
    public @Nullable Object attribute(String name) {
        UncheckedTag tag = only();
        return tag.name().isEmpty()
                ? new Query(root.tags(), "an outermost tag", root).attribute(name)
                : tag.attributes().get(name);
    }

    /** Returns the markup of the tags. */
    @Override
    public String toString() {
        return UncheckedTag.markupOf(tags.size() == 1 && tags.get(0).name().isEmpty() ? root.content() : tags);
    }

    private Query find(Predicate<UncheckedTag> test, String what) {
        List<UncheckedTag> found = new ArrayList<>();
        // One of this query's tags may stand inside another, and its content must not be found twice.
        Set<UncheckedTag> searched = Collections.newSetFromMap(new IdentityHashMap<>());
        tags.forEach(tag -> collect(tag, test, searched, found));
        return new Query(found, what + " in " + description, root);
    }

    private static void collect(
            UncheckedTag parent, Predicate<UncheckedTag> test, Set<UncheckedTag> searched, List<UncheckedTag> found) {
        if (searched.add(parent)) {
            for (UncheckedTag child : parent.tags()) {
                if (test.test(child)) {
                    found.add(child);
                }
                collect(child, test, searched, found);
            }
        }
    }

    private UncheckedTag only() {
        if (tags.size() != 1) {
            throw new IllegalStateException("Expected one match for " + description + ", but found " + tags.size()
                    + ". The element is " + UncheckedTag.markupOf(root.content()));
        }
        return tags.get(0);
    }
}
