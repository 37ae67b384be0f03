package dev.jsx4j.internal.schema;

import dev.jsx4j.internal.content.ContentModel;
import dev.jsx4j.spi.Attribute;
import dev.jsx4j.spi.Definition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One element of a schema. docs/schema-files.md says what each part means. */
public final class ElementModel implements Definition {
    static final int NO_SYMBOL = -1;

    /**
     * How many children may match a selector.
     *
     * @param unless the attribute that lifts {@code max} while it is set and not false, or {@code null}
     */
    public record Count(
            String selector, int min, int max, @Nullable String unless) {}

    final Cursor declaration;
    private final SchemaModel schema;
    private final int symbol;
    private final String tag;
    private final List<String> categories;
    private final Set<String> selectors = new HashSet<>();
    private final List<String> required;
    private final Map<String, Object> traits;
    private final boolean trustedOnly;
    private final boolean anywhere;
    private final @Nullable Predicate<String> tagMatcher;
    private final Cursor contentExpression;
    private final boolean isAttribute;

    // Made on first use, since a page uses little of a large schema. A race only makes one twice.
    private volatile @Nullable AttributeTable attributes;
    private volatile @Nullable ContentModel content;

    ElementModel(SchemaModel schema, Cursor declaration, int symbol) {
        this(schema, declaration, symbol, null);
    }

    private ElementModel(SchemaModel schema, Cursor declaration, int symbol, @Nullable Cursor contentOfAttribute) {
        this.isAttribute = contentOfAttribute != null;
        this.schema = schema;
        this.declaration = declaration;
        this.symbol = symbol;
        this.tag = declaration.get("tag").stringOr(declaration.key());
        this.categories = List.copyOf(new LinkedHashSet<>(schema.declarations.categoriesOf(
                declaration, declaration.get("categories").strings())));
        this.required = declaration.get("required").strings();
        this.traits = Keywords.traits(declaration.get("traits"));
        this.trustedOnly = declaration.get("trustedOnly").flag();
        this.anywhere = declaration.get("anywhere").flag();
        this.tagMatcher = Keywords.pattern(declaration.get("tagPattern"));
        this.contentExpression = Objects.requireNonNullElse(contentOfAttribute, declaration.get("content"));
        if (isDefined() && !isAttribute) {
            selectors.add(declaration.key());
            for (String category : categories) {
                selectors.add("@" + category);
            }
        }
    }

    /** Returns an element that is not part of the schema, and serves as the parent of the markup in an attribute. */
    static ElementModel parentOfAttributeContent(SchemaModel schema, String attribute, Cursor content) {
        return new ElementModel(schema, new Cursor("", null, attribute, null), schema.symbolCount(), content);
    }

    /** Returns whether this is the made-up parent of an attribute's markup, which no template writes as a tag. */
    public boolean isAttribute() {
        return isAttribute;
    }

    public boolean isAddedLater() {
        return declaration.isAddedLater();
    }

    public boolean isDeprecated() {
        return declaration.get("deprecated").flag();
    }

    @Override
    public String id() {
        return declaration.key();
    }

    @Override
    public String tag() {
        return tag;
    }

    @Override
    public String description() {
        return declaration.get("description").stringOr("");
    }

    @Override
    public boolean isDefined() {
        return symbol != NO_SYMBOL;
    }

    @Override
    public boolean is(String selector) {
        return selectors.contains(selector);
    }

    @Override
    public List<Attribute> attributes() {
        return List.copyOf(attributeModels());
    }

    @Override
    public @Nullable AttributeModel attribute(String name) {
        return attributeTable().find(name);
    }

    @Override
    public List<String> required() {
        return required;
    }

    @Override
    public boolean trustedOnly() {
        return trustedOnly;
    }

    @Override
    public Map<String, Object> traits() {
        return traits;
    }

    public List<AttributeModel> attributeModels() {
        return attributeTable().all();
    }

    /** Returns the names of the element's attribute groups. */
    public List<String> groups() {
        return declaration.get("groups").strings();
    }

    /** Returns the number that stands for this element in content models. Only a defined element has one. */
    public int symbol() {
        return symbol;
    }

    public List<String> categories() {
        return categories;
    }

    public @Nullable String tagPattern() {
        return declaration.get("tagPattern").stringOrNull();
    }

    public ContentModel content() {
        ContentModel known = content;
        if (known == null) {
            content = known = Keywords.model(contentExpression);
        }
        return known;
    }

    /** Returns the content model as the schema file spells it; empty if it takes no content. */
    public String contentExpression() {
        return declaration.get("content").stringOr("");
    }

    public List<Count> counts() {
        List<Count> counts = new ArrayList<>();
        for (Cursor count : declaration.get("counts").members()) {
            counts.add(new Count(
                    count.key(),
                    count.get("min").intOr(0),
                    count.get("max").intOr(Integer.MAX_VALUE),
                    count.get("unless").stringOrNull()));
        }
        return counts;
    }

    /** Returns the selectors that {@code #transparent} may match at most. */
    public List<String> transparent() {
        Cursor limit = declaration.get("transparent");
        return limit.isPresent() ? Keywords.model(limit).mentioned() : List.of();
    }

    public List<String> forbids() {
        return declaration.get("forbids").strings();
    }

    public boolean resetsForbidden() {
        return declaration.get("resetsForbidden").flag();
    }

    public boolean isRaw() {
        return declaration.get("raw").flag();
    }

    public boolean keepsLineBreaks() {
        return declaration.get("keepsLineBreaks").flag();
    }

    public boolean standsAnywhere() {
        return anywhere;
    }

    public @Nullable String placementAdvice() {
        return declaration.get("placement").stringOrNull();
    }

    public @Nullable String adviceOnAttribute(String name) {
        String own = declaration.get("advice").get(name).stringOrNull();
        return own != null ? own : schema.declarations.advice("attributes", name);
    }

    public boolean matchesTag(String name) {
        return tagMatcher != null && tagMatcher.test(name);
    }

    @Override
    public String toString() {
        return isAttribute ? "'" + tag + "'" : "<" + tag + ">";
    }

    private AttributeTable attributeTable() {
        AttributeTable known = attributes;
        if (known == null) {
            attributes = known = new AttributeTable(schema, declaration);
        }
        return known;
    }
}
