package dev.jsx4j.slack.internal.prepared;

import dev.jsx4j.Elements;
import dev.jsx4j.Trusted;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Role;
import dev.jsx4j.spi.Markup;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A text or an element in one render, with the holes filled and fragments and lists dissolved. Siblings form a linked
 * list through {@link #next}. Each call of {@link Element#children()} makes a new list, so a writer may cut and relink
 * the list that it was given.
 */
public abstract sealed class Item {
    public @Nullable Item next;

    private Item(@Nullable Item next) {
        this.next = next;
    }

    /** Returns whether it stands within a line of text, as {@code <b>} does and {@code <pre>} does not. */
    public abstract boolean isInline();

    /** Returns whether this item and all that follow it are nothing but white space. */
    public final boolean isAllBlank() {
        for (Item item = this; item != null; item = item.next) {
            if (!(item instanceof Text text && text.text.isBlank())) {
                return false;
            }
        }
        return true;
    }

    /** Cuts the list before the first later item that fails the test, and returns that item, or null if all pass. */
    public final @Nullable Item splitAfter(Predicate<Item> inRun) {
        Item last = this;
        while (last.next != null && inRun.test(last.next)) {
            last = last.next;
        }
        Item rest = last.next;
        last.next = null;
        return rest;
    }

    /** Text that is not empty. It is literal if the author wrote it or vouched for it, and otherwise data. */
    public static final class Text extends Item {
        public final String text;
        public final boolean literal;

        public Text(String text, boolean literal, @Nullable Item next) {
            super(next);
            this.text = text;
            this.literal = literal;
        }

        /** Returns an attribute's value as a text, or null if the value is missing or empty. */
        public static @Nullable Text of(@Nullable Object value) {
            String text = value == null ? "" : value.toString();
            return text.isEmpty() ? null : new Text(text, value instanceof Trusted, null);
        }

        @Override
        public boolean isInline() {
            return true;
        }
    }

    /** A tag with the values of its holes. */
    public static final class Element extends Item {
        private static final Markup<?> NO_VALUES = Elements.fragment().toMarkup();

        public final PreparedTag tag;
        public final Markup<?> markup;

        public Element(PreparedTag tag, Markup<?> markup, @Nullable Item next) {
            super(next);
            this.tag = tag;
            this.markup = markup;
        }

        /** Returns the element for a tag that has no holes, and so needs no values. */
        public static Element of(PreparedTag tag) {
            return new Element(tag, NO_VALUES, null);
        }

        public Form form() {
            return tag.form;
        }

        public Role role() {
            return tag.form.role;
        }

        public Setting[] settings() {
            return tag.settings.apply(markup);
        }

        /** Returns the content, as a new list each time. */
        public @Nullable Item children() {
            return Part.items(tag.children, null, markup);
        }

        /** Returns a value, in which literal text is {@link Trusted}, or null if it is not set or not yet known. */
        public @Nullable Object attribute(String name) {
            for (Setting setting : settings()) {
                if (setting.name().equals(name)) {
                    return setting.value(markup);
                }
            }
            return null;
        }

        public boolean isSet(String flag) {
            return Boolean.TRUE.equals(attribute(flag));
        }

        /** Returns whether a flag is set, or data may still set it. */
        public boolean mayBeSet(String flag) {
            return isSet(flag) || mayYetHave(flag);
        }

        /** Returns whether this is a check at build time in which data may still give the field a value. */
        public boolean mayYetHave(String name) {
            Field field = tag.form.field(name);
            return field != null && (tag.undecided.fields() & field.bit()) != 0;
        }

        @Override
        public boolean isInline() {
            return role().isInline();
        }

        @Override
        public String toString() {
            return tag.form.toString();
        }
    }
}
