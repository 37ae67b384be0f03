package dev.jsx4j.slack.internal.write;

import dev.jsx4j.Location;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.spi.Markup;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An element of a markup expression, with all that is the same in each render looked up. */
final class Tag implements Part {
    /**
     * What data has yet to decide about a tag. It decides nothing in a render, where all is known.
     *
     * @param fields those that may yet be set
     * @param content whether there may be more content, or other text further down
     */
    record Undecided(long fields, boolean content) {
        static final Undecided NOTHING = new Undecided(0, false);
    }

    private enum Use {
        NEW,
        WRITTEN,
        /** It has its stencil, or will never have one. */
        SETTLED
    }

    final Form form;

    /** The field of its parent that it goes in. */
    final @Nullable Field place;

    final Location location;

    /** Its attributes, or null if a spread makes them differ from render to render. */
    final Setting @Nullable [] named;

    final Function<Markup<?>, Setting[]> settings;
    final Part[] children;
    final Undecided undecided;

    // Threads may race to set these. A stencil is immutable, and at worst is made twice.
    private Use use;
    private @Nullable Stencil stencil;

    private Tag(
            Form form,
            @Nullable Field place,
            Location location,
            Setting @Nullable [] named,
            Function<Markup<?>, Setting[]> settings,
            Part[] children,
            Undecided undecided,
            Use use) {
        this.form = form;
        this.place = place;
        this.location = location;
        this.named = named;
        this.settings = settings;
        this.children = children;
        this.undecided = undecided;
        this.use = use;
    }

    static Tag of(Form form, @Nullable Field place, Location location, Setting[] named, Part[] children) {
        return new Tag(form, place, location, named, markup -> named, children, Undecided.NOTHING, Use.NEW);
    }

    static Tag withSpread(
            Form form,
            @Nullable Field place,
            Location location,
            Function<Markup<?>, Setting[]> settings,
            Part[] children) {
        return new Tag(form, place, location, null, settings, children, Undecided.NOTHING, Use.SETTLED);
    }

    /** Returns a tag without holes that is thrown away after one use. */
    static Tag once(
            Form form,
            @Nullable Field place,
            Location location,
            List<Setting> settings,
            List<Part> children,
            Undecided undecided) {
        Setting[] named = settings.toArray(new Setting[0]);
        return new Tag(
                form, place, location, named, markup -> named, children.toArray(new Part[0]), undecided, Use.SETTLED);
    }

    /** Returns its stencil, if it has one. That is made when it is written a second time, since many tags never are. */
    @Nullable
    Stencil stencil() {
        if (use == Use.NEW) {
            use = Use.WRITTEN;
        } else if (use == Use.WRITTEN) {
            use = Use.SETTLED;
            stencil = Tracer.trace(this);
        }
        return stencil;
    }

    @Override
    public Item before(@Nullable Item rest, Markup<?> markup) {
        return new Item.Element(this, markup, rest);
    }
}
