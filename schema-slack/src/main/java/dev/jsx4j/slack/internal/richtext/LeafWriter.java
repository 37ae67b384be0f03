package dev.jsx4j.slack.internal.richtext;

import dev.jsx4j.slack.internal.compose.ValueFieldWriter;
import dev.jsx4j.slack.internal.form.Kind;
import dev.jsx4j.slack.internal.form.Style;
import dev.jsx4j.slack.internal.json.JsonBuffer;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.prepared.Item;
import dev.jsx4j.slack.internal.prepared.Setting;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes the pieces of one paragraph of rich text. Neighbouring texts that look alike become one piece. */
public final class LeafWriter {
    private static final Style[] STYLES = Style.values();

    /** What surrounds a text: its styles, and where it links to. */
    private record Look(Set<Style> styles, @Nullable String url) {
        static final Look PLAIN = new Look(Set.of(), null);

        Look with(Style style) {
            Set<Style> more = EnumSet.of(style);
            more.addAll(styles);
            return new Look(more, url);
        }

        boolean has(Style style) {
            return styles.contains(style);
        }
    }

    private final PayloadBuffer out;
    private final Predicate<Item.Element> opener;

    /** Text that is held back, since the next text joins it if it has the same look. */
    private final StringBuilder pending = new StringBuilder();

    private Look pendingLook = Look.PLAIN;

    /** Takes what writes an element's object, all but the closing brace, and tells whether its content was written. */
    public LeafWriter(PayloadBuffer out, Predicate<Item.Element> opener) {
        this.out = out;
        this.opener = opener;
    }

    public void write(@Nullable Item content) {
        add(content, Look.PLAIN);
        flush();
    }

    private void add(@Nullable Item content, Look look) {
        for (Item item = content; item != null; item = item.next) {
            if (item instanceof Item.Text text) {
                text(text.text, look);
            } else if (item instanceof Item.Element element) {
                switch (element.role()) {
                    case BREAK -> text("\n", look);
                    case STYLE -> add(element.children(), look.with(element.form().style));
                    case ANCHOR -> anchor(element, look);
                    case LEAF -> leaf(element, look);
                    default -> add(element.children(), look);
                }
            }
        }
    }

    private void text(String text, Look look) {
        if (!look.equals(pendingLook)) {
            flush();
            pendingLook = look;
        }
        pending.append(text);
    }

    private void anchor(Item.Element anchor, Look outer) {
        String url = ValueFieldWriter.target(anchor.attribute("href"));
        if (url == null) {
            add(anchor.children(), outer);
            return;
        }
        flush();
        int start = out.json.length();
        Look look = new Look(outer.styles, url);
        add(anchor.children(), look);
        flush();
        if (out.json.length() == start) {
            piece(look);
        }
    }

    private void leaf(Item.Element leaf, Look look) {
        if (leaf.form().tag().equals("link") && ValueFieldWriter.target(leaf.attribute("url")) == null) {
            Look own = look;
            for (Style style : STYLES) {
                own = leaf.isSet(style.flag()) ? own.with(style) : own;
            }
            add(Item.Text.of(leaf.attribute("text")), own);
            add(leaf.children(), own);
            return;
        }
        if (leaf.form().tag().equals("text") && leaf.children() == null && !leaf.tag.undecided.content()) {
            return;
        }
        flush();
        // Most leaves, such as a mention, are whole without content.
        boolean unused = opener.test(leaf);
        style(look, leaf);
        out.json.close('}');
    }

    private void flush() {
        if (!pending.isEmpty()) {
            piece(pendingLook);
            out.totals.characters += pending.codePointCount(0, pending.length());
            pending.setLength(0);
        }
    }

    private void piece(Look look) {
        JsonBuffer json = out.json;
        if (look.url == null) {
            json.raw("{\"type\":\"text\",");
        } else {
            json.raw("{\"type\":\"link\",\"url\":").string(look.url);
        }
        if (!pending.isEmpty()) {
            json.raw("\"text\":").string(pending);
        }
        style(look, null);
        json.close('}');
    }

    /** Writes the {@code style} member. A leaf's own flag, as in {@code <user bold={false}>}, wins over an outer tag. */
    private void style(Look look, Item.@Nullable Element leaf) {
        JsonBuffer json = out.json;
        int start = json.length();
        int inside = json.raw("\"style\":{").length();
        for (Style style : STYLES) {
            if (look.has(style) && (leaf == null || leaf.attribute(style.flag()) == null)) {
                json.raw('"').raw(style.flag()).raw("\":true,");
            }
        }
        if (leaf != null) {
            for (Setting setting : leaf.settings()) {
                Object value = setting.value(leaf.markup);
                if (value instanceof Boolean && setting.field().kind() == Kind.STYLE) {
                    json.raw(setting.field().key()).value(value);
                }
            }
        }
        if (json.length() > inside || (leaf != null && leaf.isSet("unstyled"))) {
            json.close('}');
        } else {
            json.rewind(start);
        }
    }
}
