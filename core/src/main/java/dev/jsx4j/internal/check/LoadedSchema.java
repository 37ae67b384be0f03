package dev.jsx4j.internal.check;

import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.internal.schema.SchemaModel;
import dev.jsx4j.spi.Definition;
import dev.jsx4j.spi.Factory;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Node;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Rule;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A schema joined with its provider's code. Every {@link Schema} is one of these. */
public final class LoadedSchema implements Schema {
    /** Chooses between a schema and its variants, which have more extensions. */
    public interface Variants {
        /** Returns the schema to check {@code markup} with, which is {@code base} unless a variant applies. */
        LoadedSchema schemaFor(FilledShape<?> markup, LoadedSchema base);
    }

    private final SchemaModel model;
    private final HostProvider provider;
    private final @Nullable Variants variants;
    final Class<?> host;
    final List<Rule> rules;
    final Rule[] warningRules;
    final AttributeCheck attributeCheck;
    private final Enclosure root;

    /** Where a whole document stands. It is {@link #root} unless the schema says which elements may be a root. */
    private final Enclosure document;

    public LoadedSchema(SchemaModel model, HostProvider provider, @Nullable Variants variants) {
        List<Rule> errorRules = new ArrayList<>();
        List<Rule> warningRules = new ArrayList<>();
        for (Rule rule : provider.rules()) {
            (rule.onlyWarns() ? warningRules : errorRules).add(rule);
        }
        this.model = model;
        this.provider = provider;
        this.variants = variants;
        this.host = provider.host();
        this.rules = List.copyOf(errorRules);
        this.warningRules = warningRules.toArray(new Rule[0]);
        this.attributeCheck = new AttributeCheck(model, provider.formats());
        this.root = Enclosure.root(this);
        this.document = model.roots().isEmpty() ? root : root.ofDocument();
    }

    public SchemaModel model() {
        return model;
    }

    /** Returns the enclosure of markup that has no parent, or whose parent is not known. */
    public Enclosure root() {
        return root;
    }

    @Override
    public String id() {
        return model.id();
    }

    @Override
    public String description() {
        return model.description();
    }

    @Override
    public HostProvider provider() {
        return provider;
    }

    @Override
    public List<Definition> definitions() {
        return List.copyOf(model.elements());
    }

    @Override
    public <R> List<R> fold(Element<?> element, Factory<R> factory) {
        return fold(resolve(element), factory);
    }

    @Override
    public List<Node> resolve(Element<?> element) {
        List<Problem> problems = new ArrayList<>();
        List<Node> nodes = resolve(element, true, problems::add);
        if (!problems.isEmpty()) {
            throw new MarkupException(problems);
        }
        return nodes;
    }

    /**
     * Returns the top-level nodes whatever problems they have.
     *
     * @param isDocument false for a piece that may yet be put in a document, and so need not be a root
     */
    public List<Node> resolve(Element<?> element, boolean isDocument, Consumer<Problem> problems) {
        Frame frame = check(element.toMarkup(), isDocument, new RenderCheck(false, problems));
        return frame.nodes(frame.plan.parts());
    }

    /** Reports what a build should warn of in nodes that {@link #resolve} gave, and below them. */
    public static void warn(List<Node> nodes, Consumer<Problem> warnings) {
        for (Node node : nodes) {
            if (node instanceof TagView tag) {
                tag.warn(warnings);
                warn(NodeFolding.allInside(tag), warnings);
            }
        }
    }

    /** Checks one tag with no parent, as if its name had this definition. */
    public ShapePlan planAs(ElementModel definition, Shape.Tag tag) {
        return Linker.linkAs(definition, tag, root);
    }

    @Override
    public Plan plan(Markup<?> markup, Consumer<Problem> problems) {
        return check(markup, true, new RenderCheck(true, problems)).plan;
    }

    @Override
    public String toString() {
        return id();
    }

    private Frame check(Markup<?> markup, boolean isDocument, RenderCheck check) {
        FilledShape<?> filled = (FilledShape<?>) markup;
        LoadedSchema schema = variants == null ? this : variants.schemaFor(filled, this);
        Frame frame =
                new Frame((isDocument ? schema.document : schema.root).planOf(filled.shape()), filled, null, null);
        check.visit(frame);
        return frame;
    }

    private static <R> List<R> fold(List<Node> nodes, Factory<R> factory) {
        return NodeFolding.fold(
                nodes,
                tag -> factory.create(
                        tag.name(),
                        NodeFolding.attributes(tag, markup -> fold(markup, factory)),
                        fold(tag.children(), factory)),
                factory::text);
    }
}
