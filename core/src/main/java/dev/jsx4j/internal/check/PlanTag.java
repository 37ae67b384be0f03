package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.element.SpreadEntries;
import dev.jsx4j.internal.schema.AttributeModel;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tag with the definition that it has in its place, and with the checks that each render must still make on it. The
 * {@link Linker} fills it in.
 */
public final class PlanTag implements Plan.Tag {
    final Shape.Tag source;

    /** The tag around this one, or {@code null} if this is at the top of its shape. */
    final @Nullable PlanTag parent;

    /** The surroundings of this tag. */
    final Enclosure outside;

    /** The surroundings of this tag's content. */
    final Enclosure inside;

    /** The error codes that this tag and its ancestors waive. */
    final Waivers waivers;

    /** The number that stands for this tag when its parent checks the order and counts of its children. */
    final int symbol;

    final boolean hasSpread;

    /** The attributes that the template writes by name, as against those that a spread may add. */
    final List<PlanBinding> named = new ArrayList<>();

    List<Plan.Part> children = List.of();

    /** The check of the children's order and counts, if each render must make it because holes are among them. */
    @Nullable
    ContentCheck contentCheckAtRender;

    /** Whether a render can skip {@link #contentCheckAtRender} when the holes hold only text. */
    boolean contentIsValidWithAnyText;

    /** The host's rules that could not decide without the values, such as one that reads an attribute from data. */
    Rule[] undecidedRules = {};

    /** The {@link #undecidedRules} less those that the renderer checks by itself as it writes. */
    Rule[] undecidedRulesForRenderer = {};

    /**
     * Whether a renderer needs those rules even when every attribute from data is a string. It does not if they only
     * ask whether an attribute is set, since a string is never left out.
     */
    boolean hasRulesThatReadValues;

    private final ElementModel definition;

    /** For each attribute that takes markup and has been met, by name. Most tags have none. */
    private volatile Map<String, AttributeMarkup> markupAttributes = Map.of();

    PlanTag(Shape.Tag source, ElementModel definition, @Nullable PlanTag parent, Enclosure outside) {
        this.source = source;
        this.definition = definition;
        this.parent = parent;
        this.outside = outside;
        this.waivers = outside.waivers.plus(source);
        this.inside = outside.enter(definition, waivers);
        this.symbol = outside.contentCheck == null ? ContentCheck.IGNORED : outside.contentCheck.symbolOf(definition);
        this.hasSpread = source.hasSpread();
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public ElementModel definition() {
        return definition;
    }

    @Override
    public Location location() {
        return source.location();
    }

    @Override
    public boolean allows(String code) {
        return waivers.allows(code);
    }

    @Override
    public @Nullable List<Plan.Binding> bindings() {
        return hasSpread ? null : Collections.unmodifiableList(named);
    }

    @Override
    public List<Plan.Binding> bindings(Markup<?> markup) {
        return Collections.unmodifiableList(merged((FilledShape<?>) markup));
    }

    @Override
    public List<Plan.Part> children() {
        return children;
    }

    /**
     * Returns whether the attributes and rules of this tag are checked. Those of an unknown tag are not, since that
     * would only repeat its error, unless the error is waived.
     */
    boolean isChecked() {
        return definition.isDefined() || waivers.allows(Codes.UNKNOWN_ELEMENT);
    }

    @Override
    public Plan planOf(String attribute, Markup<?> content) {
        return markupIn(attribute, location()).hole().planOf(content);
    }

    AttributeMarkup markupIn(String attribute, Location location) {
        AttributeMarkup known = markupAttributes.get(attribute);
        if (known == null) {
            AttributeModel model = definition.attribute(attribute);
            ElementModel contentParent = model == null ? null : model.contentParent();
            if (contentParent == null) {
                throw new IllegalArgumentException("'" + attribute + "' of <" + name() + "> takes no markup");
            }
            known = new AttributeMarkup(this, contentParent, location);
            Map<String, AttributeMarkup> more = new HashMap<>(markupAttributes);
            more.put(attribute, known);
            markupAttributes = more;
        }
        return known;
    }

    /** Returns the surroundings of the markup in an attribute that takes markup. */
    public Enclosure inside(String attribute) {
        return markupIn(attribute, location()).hole().enclosure();
    }

    boolean needsCheckAtRender() {
        return hasSpread || contentCheckAtRender != null || undecidedRules.length > 0;
    }

    /** Returns the attributes that this tag has in one element: the named ones and those of its spreads. */
    List<PlanBinding> merged(FilledShape<?> markup) {
        if (!hasSpread) {
            return named;
        }
        Map<String, PlanBinding> byName = new LinkedHashMap<>();
        int nextNamed = 0;
        for (Shape.Setting setting : source.settings()) {
            if (Linker.isAllowance(setting)) {
                continue;
            }
            if (!(setting instanceof Shape.Spread spread)) {
                PlanBinding binding = named.get(nextNamed++);
                byName.put(binding.name(), binding);
            } else if (markup.value(spread.slot()) instanceof SpreadEntries attributes) {
                attributes.forEach((name, value) -> {
                    if (value == null) {
                        byName.remove(name);
                    } else {
                        byName.put(
                                name, PlanBinding.spread(name, definition.attribute(name), value, spread.location()));
                    }
                });
            }
        }
        return new ArrayList<>(byName.values());
    }
}
