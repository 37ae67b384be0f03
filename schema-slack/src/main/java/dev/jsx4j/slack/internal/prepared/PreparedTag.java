package dev.jsx4j.slack.internal.prepared;

import dev.jsx4j.Location;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.spi.Markup;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A tag of a template, with everything looked up that is the same in each render. */
public final class PreparedTag implements Part {
    /**
     * What a check at build time cannot know about a tag, because data decides it. For {@code <modal title={name}>} that
     * is the field {@code title}, which must then not be reported as missing. In a render, nothing is undecided.
     *
     * @param fields the {@link Field#bit()}s of the fields that data may set
     * @param content whether data may add content, or change text at any depth inside the tag
     */
    public record Undecided(long fields, boolean content) {
        public static final Undecided NOTHING = new Undecided(0, false);
    }

    /** How near the tag is to having a fast path. */
    private enum Use {
        NEVER_WRITTEN,
        WRITTEN_ONCE,
        /** It has its fast path, or will never have one. */
        SETTLED
    }

    public final Form form;

    /** The field of its parent that it goes in: {@code accessory} for a button in a section. Null at the root. */
    public final @Nullable Field place;

    public final Location location;

    /** Its attributes, or null if a spread makes their names differ from render to render. */
    public final Setting @Nullable [] named;

    /** Gives its attributes in one render, with or without a spread. */
    final Function<Markup<?>, Setting[]> settings;

    public final Part[] children;
    public final Undecided undecided;

    // Threads may race to set these. A fast path is safe to share, and at worst is made twice.
    private Use use;
    private @Nullable FastPath fastPath;

    private PreparedTag(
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

    static PreparedTag of(Form form, @Nullable Field place, Location location, Setting[] named, Part[] children) {
        return new PreparedTag(
                form, place, location, named, markup -> named, children, Undecided.NOTHING, Use.NEVER_WRITTEN);
    }

    static PreparedTag withSpread(
            Form form,
            @Nullable Field place,
            Location location,
            Function<Markup<?>, Setting[]> settings,
            Part[] children) {
        return new PreparedTag(form, place, location, null, settings, children, Undecided.NOTHING, Use.SETTLED);
    }

    /** Returns a tag without holes that is written once and thrown away, and so never gets a fast path. */
    public static PreparedTag once(
            Form form,
            @Nullable Field place,
            Location location,
            List<Setting> settings,
            List<Part> children,
            Undecided undecided) {
        Setting[] named = settings.toArray(new Setting[0]);
        return new PreparedTag(
                form, place, location, named, markup -> named, children.toArray(new Part[0]), undecided, Use.SETTLED);
    }

    /**
     * Returns the tag's fast path, if it has one. Making one costs more than a render and many tags are written only
     * once, so {@code maker} is asked on the second call, and never again.
     */
    public @Nullable FastPath fastPath(Function<PreparedTag, @Nullable FastPath> maker) {
        if (use == Use.NEVER_WRITTEN) {
            use = Use.WRITTEN_ONCE;
        } else if (use == Use.WRITTEN_ONCE) {
            use = Use.SETTLED;
            fastPath = maker.apply(this);
        }
        return fastPath;
    }

    @Override
    public Item before(@Nullable Item rest, Markup<?> markup) {
        return new Item.Element(this, markup, rest);
    }
}
