package dev.jsx4j.internal.check;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.Trusted;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.schema.AttributeModel;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A tag of a {@link Frame}, as the node of a tree that rules and renderers see. Its children and merged attributes are
 * made only when they are asked for.
 */
final class TagView implements Node.Tag {
    private final Frame frame;
    private final PlanTag tag;
    private @Nullable List<PlanBinding> bindings;
    private @Nullable List<Node> children;

    TagView(Frame frame, PlanTag tag) {
        this.frame = frame;
        this.tag = tag;
    }

    @Override
    public String name() {
        return tag.name();
    }

    @Override
    public ElementModel definition() {
        return tag.definition();
    }

    @Override
    public Location location() {
        return frame.nearest(tag.location());
    }

    @Override
    public Location location(String attribute) {
        PlanBinding binding = find(attribute);
        return binding == null ? location() : frame.nearest(binding.location());
    }

    @Override
    public @Nullable Object attribute(String name) {
        if (!knowsAllAttributeNames()) {
            return Node.Unknown.VALUE;
        }
        PlanBinding binding = find(name);
        return binding == null ? null : plainValue(binding);
    }

    @Override
    public boolean lacks(String name) {
        if (frame.markup != null || tag.hasSpread) {
            return attribute(name) == null;
        }
        PlanBinding binding = find(name);
        frame.assumedSet |= binding != null && binding.constant() == null;
        return binding == null;
    }

    @Override
    public @Nullable Object constant(String name) {
        for (PlanBinding binding : tag.named) {
            if (binding.name().equals(name)) {
                return binding.constant() instanceof Trusted text ? text.text() : binding.constant();
            }
        }
        return null;
    }

    @Override
    public Map<String, Object> attributes() {
        boolean spreadMayOverride = !knowsAllAttributeNames();
        Map<String, Object> attributes = new LinkedHashMap<>();
        for (PlanBinding binding : bindings()) {
            Object value = spreadMayOverride ? Node.Unknown.VALUE : plainValue(binding);
            if (value != null) {
                attributes.put(binding.name(), value);
            }
        }
        return Collections.unmodifiableMap(attributes);
    }

    @Override
    public List<String> attributeNames() {
        knowsAllAttributeNames();
        List<String> names = new ArrayList<>();
        for (PlanBinding binding : bindings()) {
            names.add(binding.name());
        }
        return Collections.unmodifiableList(names);
    }

    @Override
    public boolean knowsAllAttributeNames() {
        boolean unknown = tag.hasSpread && frame.markup == null;
        frame.metUnknown |= unknown;
        return !unknown;
    }

    @Override
    public boolean isLiteral(String attribute) {
        PlanBinding binding = knowsAllAttributeNames() ? find(attribute) : null;
        return binding != null && binding.isLiteral(value(binding));
    }

    @Override
    public List<Node> children() {
        if (children == null) {
            children = frame.nodes(tag.children);
        }
        return children;
    }

    @Override
    public @Nullable Node parent() {
        if (tag.parent != null) {
            return new TagView(frame, tag.parent);
        } else if (frame.markup == null) {
            return frame.unknown();
        }
        for (Frame inner = frame; inner.outer != null; inner = inner.outer) {
            PlanTag enclosing = inner.enclosingTag();
            if (enclosing != null) {
                return new TagView(inner.outer, enclosing);
            }
        }
        return null;
    }

    @Override
    public @Nullable String forbiddenBy(String selector) {
        return tag.outside.forbiddenBy(selector);
    }

    @Override
    public boolean allows(String code) {
        return tag.allows(code);
    }

    @Override
    public <T extends @Nullable Object> T computed(Function<Node.Tag, T> question) {
        return frame.computed(tag, question);
    }

    @Override
    public String toString() {
        return "<" + name() + ">";
    }

    Waivers waivers() {
        return tag.waivers;
    }

    /** Runs rules on this tag, and reports the problems that no allowance waives. */
    void check(Consumer<Problem> problems, Rule... rules) {
        Consumer<Problem> unwaived = UnwaivedProblems.of(this, problems);
        for (Rule rule : rules) {
            rule.check(this, unwaived);
        }
    }

    /** Reports what a build should warn of in this tag. */
    void warn(Consumer<Problem> warnings) {
        LoadedSchema schema = tag.outside.schema;
        for (Shape.Setting setting : tag.source.settings()) {
            if (setting instanceof Shape.Literal literal && Linker.isAllowance(literal)) {
                Waivers.warningsOn(literal, schema.model()).forEach(warnings);
            }
        }
        if (definition().isDeprecated()) {
            deprecated("<" + name() + ">", definition().description(), location(), warnings);
        }
        for (PlanBinding binding : bindings()) {
            AttributeModel attribute = binding.definition();
            if (attribute != null && attribute.isDeprecated()) {
                String subject = "'" + binding.name() + "' of <" + name() + ">";
                deprecated(subject, attribute.description(), binding.location(), warnings);
            }
        }
        if (tag.isChecked()) {
            check(warnings, schema.warningRules);
        }
    }

    private void deprecated(String subject, String advice, Location location, Consumer<Problem> warnings) {
        Problem warning =
                tag.waivers.apply(new Problem(location, Codes.DEPRECATED, subject + " is deprecated", advice));
        if (warning != null) {
            warnings.accept(warning);
        }
    }

    /** Notes the location of each descendant that waives anything, and those of its attributes. */
    void collectAllowancesBelow(Map<Location, Waivers> byLocation) {
        for (TagView child : frame.knownTags(tag.children)) {
            if (!child.waivers().allowed().isEmpty()) {
                byLocation.put(child.location(), child.waivers());
                child.bindings().forEach(binding -> byLocation.put(binding.location(), child.waivers()));
            }
            child.collectAllowancesBelow(byLocation);
        }
    }

    private @Nullable Object plainValue(PlanBinding binding) {
        Object value = value(binding);
        if (value instanceof FilledShape<?> content && binding.takesMarkup()) {
            return tag.markupIn(binding.name(), binding.location()).nodesOf(content, frame);
        }
        return value instanceof Trusted trusted ? trusted.text() : value;
    }

    private @Nullable Object value(PlanBinding binding) {
        FilledShape<?> markup = frame.markup;
        return markup != null
                ? binding.value(markup)
                : binding.constant() != null ? binding.constant() : frame.unknown();
    }

    private @Nullable PlanBinding find(String name) {
        List<PlanBinding> all = bindings();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).name().equals(name)) {
                return all.get(i);
            }
        }
        return null;
    }

    private List<PlanBinding> bindings() {
        if (bindings == null) {
            bindings = frame.markup == null ? tag.named : tag.merged(frame.markup);
        }
        return bindings;
    }
}
