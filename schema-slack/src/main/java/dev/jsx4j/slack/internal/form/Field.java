package dev.jsx4j.slack.internal.form;

import dev.jsx4j.spi.Definition;
import dev.jsx4j.spi.Json;
import java.util.List;

/**
 * One member of an element's JSON object. An attribute, the content or child elements fill it.
 *
 * @param key the name as JSON, with its colon; empty if the element is written as this field's value alone
 * @param bit a power of two that no other field of the element has, so that a {@code long} can hold a set of fields
 * @param max the most code points in a text
 * @param maxInUpdate the same in {@code chat.update}
 * @param splits whether a text that is too long can be spread over several blocks or messages
 * @param maxItems the most items in its list, where the schema's {@code counts} cannot say that
 * @param selectors the child elements that fill it
 * @param isContent whether bare text goes here
 * @param skipsEmpty whether a child that data has left without content is left out, in place of being refused
 * @param always whether it is written as an empty list when nothing fills it
 */
public record Field(
        String name,
        String key,
        long bit,
        Kind kind,
        int max,
        int maxInUpdate,
        boolean splits,
        int maxItems,
        List<String> selectors,
        boolean isContent,
        boolean skipsEmpty,
        boolean always) {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    static Field of(String name, Traits traits, long bit, boolean bare) {
        List<String> one = traits.strings("one");
        List<String> many = traits.strings("many");
        return new Field(
                name,
                bare ? "" : Json.write(name) + ":",
                bit,
                traits.constant("as", !one.isEmpty() ? Kind.ONE : !many.isEmpty() ? Kind.MANY : Kind.VALUE),
                traits.number("max", UNLIMITED),
                traits.number("maxInUpdate", traits.number("max", UNLIMITED)),
                traits.flag("splits"),
                traits.number("maxItems", UNLIMITED),
                one.isEmpty() ? many : one,
                traits.flag("content"),
                traits.flag("skipsEmpty"),
                traits.flag("always"));
    }

    boolean takes(Definition child) {
        return selectors.stream().anyMatch(child::is);
    }
}
