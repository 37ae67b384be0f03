package dev.jsx4j.slack.internal.write;

import dev.jsx4j.Location;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.spi.Markup;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An element of a markup expression, with all that is the same in each render looked up. */
final class Tag implements Part {
    /** What writing a tag gave, and how many characters of text that holds. */
    record Written(String json, int characters) {}

    /**
     * What data has yet to decide about a tag. It decides nothing in a render, where all is known.
     *
     * @param fields those that may yet be set
     * @param content whether there may be more content, or other text further down
     */
    record Undecided(long fields, boolean content) {
        static final Undecided NOTHING = new Undecided(0, false);
    }

    final Form form;

    /** The field of its parent that it goes in. */
    final @Nullable Field place;

    final Location location;
    final Function<Markup<?>, Setting[]> settings;
    final Part[] children;
    final Undecided undecided;

    /** Whether no data reaches it. */
    final boolean isConstant;

    /** Set once a constant tag has been written. Threads may race to, since each would set an equal, immutable value. */
    @Nullable
    Written written;

    Tag(
            Form form,
            @Nullable Field place,
            Location location,
            Function<Markup<?>, Setting[]> settings,
            Part[] children,
            Undecided undecided,
            boolean isConstant) {
        this.form = form;
        this.place = place;
        this.location = location;
        this.settings = settings;
        this.children = children;
        this.undecided = undecided;
        this.isConstant = isConstant;
    }

    @Override
    public Item before(@Nullable Item rest, Markup<?> markup) {
        return new Item.Element(this, markup, rest);
    }
}
