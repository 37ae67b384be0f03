package dev.jsx4j.slack.internal.form;

import dev.jsx4j.spi.Attribute;
import dev.jsx4j.spi.Definition;
import dev.jsx4j.spi.Json;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one element of the schema maps to JSON, read from its {@code traits}. The form of {@code <section>} says that its
 * type is "section", that bare text goes in {@code text} as mrkdwn, and that a button goes in {@code accessory}.
 * Immutable.
 */
public final class Form {
    /** What an element adds to the counts over a whole payload: its trait {@code tally}. */
    public enum Tally {
        NONE,
        INPUT,
        /** A block that is not a child of its surface, but counts as one. */
        BLOCK
    }

    private static final Traits PLAIN_VALUE = new Traits(Map.of());
    private static final Traits DEFAULT_TEXT = new Traits(Map.of("as", "plain_text", "content", true));
    private static final Traits DEFAULT_CHILDREN = new Traits(Map.of("as", "many"));

    public final Role role;

    /** Its {@code type}, or null if it is written without one. */
    public final @Nullable String type;

    /** Whether it is written as the value of its one field: a table's {@code <row>} is just the list of its cells. */
    public final boolean bare;

    /** The JSON that it starts with: a brace, and its type if it has one. */
    public final String opening;

    /** The field that takes bare text. */
    public final @Nullable Field content;

    /** A menu's {@code initial_option} or {@code initial_options}, if they must be among the menu's own options. */
    public final @Nullable Field initial;

    /** An attachment's {@code mrkdwn_in}, to which the writer adds the fields that markup has formatted. */
    public final @Nullable Field mrkdwnIn;

    /** The {@link Field#bit()}s of the lists that are written even when empty. */
    public final long always;

    /** The {@link Field#bit()}s of the fields that content can fill. */
    public final long fromContent;

    public final Presence presence;
    public final Style style;
    public final Tally tally;

    /** The most characters that all elements like it may hold in one payload. */
    public final int total;

    /** The most blocks, if it is a surface, and otherwise 0. */
    public final int maxBlocks;

    /** Whether it is a paragraph of rich text by Slack's own name, which is left out when it holds nothing. */
    public final boolean isRichParagraph;

    /** Whether it has the attributes {@code nulls} and {@code loose}, as the parts of a message from before Block Kit do. */
    public final boolean hasLooseFields;

    /** Whether it is a whole payload: a surface, or an answer such as {@code <options>}. */
    public final boolean isRoot;

    /** The field of its parent that it fills, if it is a {@link Role#PART}. */
    public final String fills;

    /** Weak, because {@link Forms} keeps this form for as long as anything else keeps the definition. */
    private final WeakReference<Definition> definition;

    private final String tag;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final @Nullable Field otherChildren;

    Form(Definition definition) {
        Traits traits = new Traits(definition.traits());
        this.definition = new WeakReference<>(definition);
        this.tag = definition.tag();
        this.role = traits.constant("role", Role.OBJECT);
        this.bare = traits.flag("bare");
        this.type = bare || Boolean.FALSE.equals(traits.values().get("type")) ? null : orTag(traits.string("type"));
        this.opening = bare ? "" : type == null ? "{" : "{\"type\":" + Json.write(type) + ",";
        this.fills = orTag(traits.string("fills"));
        this.style = traits.constant("style", Style.BOLD);
        this.tally = traits.constant("tally", Tally.NONE);
        this.total = traits.number("total", Field.UNLIMITED);
        this.maxBlocks = traits.number("maxBlocks", 0);
        this.isRichParagraph = definition.is("@rich_paragraph");
        this.isRoot = maxBlocks > 0 || traits.flag("root");

        Traits declared = traits.object("fields");
        for (String name : declared.names()) {
            fields.put(name, Field.of(name, declared.object(name), bit(fields.size()), bare));
        }
        for (Attribute attribute : definition.attributes()) {
            String name = attribute.name();
            fields.putIfAbsent(name, Field.of(name, new Traits(attribute.traits()), bit(fields.size()), false));
        }
        // An extension need not say where its content goes.
        boolean usesDefaults = definition.traits().isEmpty();
        Field text = usesDefaults ? Field.of("text", DEFAULT_TEXT, 0, false) : null;
        this.otherChildren = usesDefaults ? Field.of("elements", DEFAULT_CHILDREN, 0, false) : null;

        List<Field> all = new ArrayList<>(fields.values());
        this.content = all.stream().filter(Field::isContent).findFirst().orElse(text);
        this.initial = fields.get(traits.string("initial"));
        this.mrkdwnIn = all.stream()
                .filter(field -> field.kind() == Kind.MRKDWN_IN)
                .findFirst()
                .orElse(null);
        this.always = bits(all.stream().filter(Field::always).toList());
        this.fromContent = bits(all.stream()
                .filter(field -> field.kind().isText() || field.kind().isList() || field.kind() == Kind.ONE)
                .toList());
        this.hasLooseFields = all.stream().anyMatch(field -> field.kind() == Kind.LOOSE);
        this.presence = new Presence(traits, fields);
    }

    public String tag() {
        return tag;
    }

    /** Returns the definition. Whoever works with a form does so for a schema or a plan, which keeps it alive. */
    public Definition definition() {
        return Objects.requireNonNull(definition.get());
    }

    /** Returns the fields that traits declare, then the attributes. */
    public List<Field> fields() {
        return List.copyOf(fields.values());
    }

    /** Returns the field with this name, or null if the schema has none. */
    public @Nullable Field field(String name) {
        return fields.get(name);
    }

    /** Returns the field that an attribute is written as. A part's attribute may fill a field of its parent. */
    public Field fieldOf(String attribute, @Nullable Form parent) {
        Attribute declared = definition().attribute(attribute);
        String filled = declared == null ? null : new Traits(declared.traits()).string("fills");
        Field field = filled != null && parent != null ? parent.field(filled) : field(attribute);
        return field != null ? field : Field.of(attribute, PLAIN_VALUE, 0, false);
    }

    /** Returns the field that a child element goes in, or null if it has no place here. */
    public @Nullable Field fieldOf(Form child) {
        if (child.role == Role.PART) {
            Field filled = field(child.fills);
            return filled != null && filled.kind().isText() ? filled : null;
        }
        for (Field field : fields.values()) {
            if (field.takes(child.definition())) {
                return field;
            }
        }
        return child.role == Role.OBJECT || child.role == Role.NULL ? otherChildren : content;
    }

    @Override
    public String toString() {
        return "<" + tag() + ">";
    }

    static long bits(List<Field> fields) {
        return fields.stream().mapToLong(Field::bit).reduce(0, (left, right) -> left | right);
    }

    /** Fields past the 64th get no bit. Only an extension's attributes can come so late, and no check needs theirs. */
    private static long bit(int index) {
        return index < Long.SIZE ? 1L << index : 0;
    }

    private String orTag(@Nullable String name) {
        return name != null ? name : tag;
    }
}
