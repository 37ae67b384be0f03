package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.element.Spreads;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tag with the definition that it has in its place. The {@link Linker} fills it. */
public final class PlanTag implements Plan.Tag {
    final Shape.Tag source;
    /** The enclosing tag of the same shape. */
    final @Nullable PlanTag parent;
    /** The place that it stands in. */
    final Context outside;

    final Context inside;
    /** What it counts as in its parent's content model, if that has an order or counts. */
    final int symbol;

    final boolean hasSpread;
    /** The attributes that are written by name. */
    final List<PlanBinding> named = new ArrayList<>();

    List<Plan.Part> children = List.of();
    /** The check of order and number, if there are holes among the children. */
    @Nullable
    ContentCheck openContent;
    /** Whether that check is passed whenever those holes hold nothing but text. */
    boolean isSettledByText;

    /** The provider's rules that met something unknown. */
    Rule[] openRules = {};
    /** Those of them that the renderer does not check itself. */
    Rule[] openRulesForRenderer = {};

    /** Whether any of those needs more than to know that every attribute is set. */
    boolean hasRulesOpenToStrings;

    private final ElementModel definition;

    PlanTag(Shape.Tag source, ElementModel definition, @Nullable PlanTag parent, Context outside) {
        this.source = source;
        this.definition = definition;
        this.parent = parent;
        this.outside = outside;
        this.inside = outside.enter(definition);
        this.symbol = outside.contentCheck == null ? ContentCheck.IGNORED : outside.contentCheck.symbolOf(definition);
        this.hasSpread = source.settings().stream().anyMatch(Shape.Spread.class::isInstance);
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

    /** Returns the attributes that are written by name, whether or not a spread adds to them. */
    public List<PlanBinding> namedBindings() {
        return Collections.unmodifiableList(named);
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

    boolean isOpen() {
        return hasSpread || openContent != null || openRules.length > 0;
    }

    List<PlanBinding> merged(FilledShape<?> markup) {
        if (!hasSpread) {
            return named;
        }
        Map<String, PlanBinding> byName = new LinkedHashMap<>();
        int nextNamed = 0;
        for (Shape.Setting setting : source.settings()) {
            if (!(setting instanceof Shape.Spread spread)) {
                PlanBinding binding = named.get(nextNamed++);
                byName.put(binding.name(), binding);
            } else if (markup.value(spread.slot()) instanceof Spreads attributes) {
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
