package dev.jsx4j.internal.check;

import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.element.FilledShape;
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

/** A schema joined with its provider's code. Every {@link Schema} is one of these, so tools may cast. */
public final class LoadedSchema implements Schema {
    private final SchemaModel model;
    private final HostProvider provider;
    final Class<?> host;
    final List<Rule> rules;
    final AttributeCheck attributeCheck;
    private final Context root;

    public LoadedSchema(SchemaModel model, HostProvider provider, ClassLoader loader) {
        this.model = model;
        this.provider = provider;
        this.host = provider.host();
        this.rules = List.copyOf(provider.rules());
        this.attributeCheck = new AttributeCheck(model, provider.formats(), loader);
        this.root = Context.root(this);
    }

    public SchemaModel model() {
        return model;
    }

    /** Returns the context of markup that has no parent, or whose parent is not known. */
    public Context root() {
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
        List<Node> nodes = resolve(element, problems::add);
        if (!problems.isEmpty()) {
            throw new MarkupException(problems);
        }
        return nodes;
    }

    /** Returns the top-level nodes whatever problems they have. */
    public List<Node> resolve(Element<?> element, Consumer<Problem> problems) {
        Frame frame = check(element.toMarkup(), new RenderCheck(false, problems));
        return frame.nodes(frame.plan.parts());
    }

    @Override
    public Plan plan(Markup<?> markup, Consumer<Problem> problems) {
        return check(markup, new RenderCheck(true, problems)).plan;
    }

    @Override
    public String toString() {
        return id();
    }

    private Frame check(Markup<?> markup, RenderCheck check) {
        FilledShape<?> filled = (FilledShape<?>) markup;
        Frame frame = new Frame(root.planOf(filled.shape()), filled, null, null);
        check.visit(frame);
        return frame;
    }

    private static <R> List<R> fold(List<Node> nodes, Factory<R> factory) {
        List<R> results = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        for (Node node : nodes) {
            if (node instanceof Node.Text text) {
                run.append(text.text());
            } else if (node instanceof Node.Tag tag) {
                endRun(run, factory, results);
                results.add(factory.create(tag.name(), tag.attributes(), fold(tag.children(), factory)));
            }
        }
        endRun(run, factory, results);
        return results;
    }

    private static <R> void endRun(StringBuilder run, Factory<R> factory, List<R> results) {
        if (!run.isEmpty()) {
            results.add(factory.text(run.toString()));
            run.setLength(0);
        }
    }
}
