package dev.jsx4j.runtime;

import dev.jsx4j.internal.element.ElementMaker;
import dev.jsx4j.internal.element.FactoryShapes;
import dev.jsx4j.spi.Markup;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link BuilderV1} holds: a tag with the attributes and content given so far. It is immutable, and each state refers to the one before its
 * last attribute, so a call copies no attributes.
 *
 * @param <H> the host's class
 */
public final class BuilderStateV1<H> {
    private final Class<H> host;

    /** The shape for the tag and these attributes' names, or {@code null} if they have none, as when one repeats. */
    private final FactoryShapes.@Nullable Branch branch;

    /** The state before the last attribute was set, or {@code null} if none is set. */
    private final @Nullable BuilderStateV1<H> previous;

    /** The last attribute's name, or the tag if none is set. */
    private final String name;

    private final @Nullable Object value;
    private final @Nullable Object content;

    private BuilderStateV1(
            Class<H> host,
            FactoryShapes.@Nullable Branch branch,
            @Nullable BuilderStateV1<H> previous,
            String name,
            @Nullable Object value,
            @Nullable Object content) {
        this.host = host;
        this.branch = branch;
        this.previous = previous;
        this.name = name;
        this.value = value;
        this.content = content;
    }

    /** Returns a tag with no attributes and no content. */
    public static <H> BuilderStateV1<H> of(Class<H> host, String tag) {
        return new BuilderStateV1<>(host, FactoryShapes.of(host, tag), null, tag, null, null);
    }

    /** Returns this with one more attribute, whose value must not change later. The last of one name wins. */
    public BuilderStateV1<H> set(String attribute, @Nullable Object given) {
        return new BuilderStateV1<>(
                host, branch == null ? null : branch.with(attribute), this, attribute, given, content);
    }

    /** Returns this with more content. Collections are read and components expanded now, and once. */
    public BuilderStateV1<H> add(@Nullable Object more) {
        return new BuilderStateV1<>(host, branch, previous, name, value, ElementMaker.appended(content, more));
    }

    Markup<H> toMarkup() {
        if (branch == null) {
            return toMarkupByName();
        }
        int slot = branch.attributeCount();
        @Nullable Object[] values = new Object[slot + 1];
        values[slot] = content;
        for (BuilderStateV1<H> state = this; state.previous != null; state = state.previous) {
            values[--slot] = state.value;
        }
        return ElementMaker.fill(branch.shape(), values);
    }

    private Markup<H> toMarkupByName() {
        Deque<BuilderStateV1<H>> inOrder = new ArrayDeque<>();
        for (BuilderStateV1<H> state = this; state != null; state = state.previous) {
            inOrder.push(state);
        }
        String tag = inOrder.pop().name;
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        inOrder.forEach(state -> attributes.put(state.name, state.value));
        return FactoryShapes.create(host, tag, attributes, content);
    }
}
