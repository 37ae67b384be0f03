package dev.jsx4j.slack.internal.write;

import dev.jsx4j.Elements;
import dev.jsx4j.Trusted;
import dev.jsx4j.slack.internal.form.Field;
import dev.jsx4j.slack.internal.form.Form;
import dev.jsx4j.slack.internal.form.Role;
import dev.jsx4j.spi.Markup;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A text or an element of one render, in a linked list of siblings that its reader may take apart. */
abstract sealed class Item {
    @Nullable
    Item next;

    private Item(@Nullable Item next) {
        this.next = next;
    }

    /** Returns whether it stands within a line of text. */
    abstract boolean isInline();

    /** Returns whether this list is nothing but white space. */
    final boolean isAllBlank() {
        for (Item item = this; item != null; item = item.next) {
            if (!(item instanceof Text text && text.text.isBlank())) {
                return false;
            }
        }
        return true;
    }

    /** Ends this list after the run of items that pass a test, and returns the rest. */
    final @Nullable Item splitAfter(Predicate<Item> inRun) {
        Item last = this;
        while (last.next != null && inRun.test(last.next)) {
            last = last.next;
        }
        Item rest = last.next;
        last.next = null;
        return rest;
    }

    /** Text that is not empty. */
    static final class Text extends Item {
        final String text;
        final boolean literal;

        Text(String text, boolean literal, @Nullable Item next) {
            super(next);
            this.text = text;
            this.literal = literal;
        }

        /** Returns an attribute's value as a list of one text, or of none. */
        static @Nullable Text of(@Nullable Object value) {
            String text = value == null ? "" : value.toString();
            return text.isEmpty() ? null : new Text(text, value instanceof Trusted, null);
        }

        @Override
        boolean isInline() {
            return true;
        }
    }

    /** A tag with the values of its holes. */
    static final class Element extends Item {
        private static final Markup<?> NO_VALUES = Elements.fragment().toMarkup();

        final Tag tag;
        final Markup<?> markup;

        Element(Tag tag, Markup<?> markup, @Nullable Item next) {
            super(next);
            this.tag = tag;
            this.markup = markup;
        }

        /** Returns a tag that has no holes. */
        static Element of(Tag tag) {
            return new Element(tag, NO_VALUES, null);
        }

        Form form() {
            return tag.form;
        }

        Role role() {
            return tag.form.role;
        }

        Setting[] settings() {
            return tag.settings.apply(markup);
        }

        /** Returns the content, as a new list each time. */
        @Nullable
        Item children() {
            return Part.items(tag.children, null, markup);
        }

        /** Returns a value, in which literal text is {@link Trusted}, or null if it is not set or not yet known. */
        @Nullable
        Object attribute(String name) {
            for (Setting setting : settings()) {
                if (setting.name().equals(name)) {
                    return setting.value(markup);
                }
            }
            return null;
        }

        boolean isSet(String flag) {
            return Boolean.TRUE.equals(attribute(flag));
        }

        /** Returns whether data may yet give this field a value. */
        boolean mayYetHave(String name) {
            Field field = tag.form.field(name);
            return field != null && (tag.undecided.fields() & field.bit()) != 0;
        }

        @Override
        boolean isInline() {
            return role().isInline();
        }

        @Override
        public String toString() {
            return tag.form.toString();
        }
    }
}
