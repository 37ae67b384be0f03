package dev.jsx4j.tooling;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.check.AttributeProblems;
import dev.jsx4j.internal.check.LoadedSchema;
import dev.jsx4j.internal.element.ElementMaker;
import dev.jsx4j.internal.element.Shape;
import dev.jsx4j.internal.tree.TreeReader;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks markup, attributes and JSON trees against one host's schema, without rendering them. Thread-safe. */
public final class Checker {
    /**
     * Markup with all its values, and what checking it found.
     *
     * @param element the tree, which a strict render refuses if there are any {@code problems}
     * @param warnings what a build should warn of. These never fail a render.
     */
    public record CheckedTree(Element<?> element, List<Problem> problems, List<Problem> warnings) {}

    private final LoadedSchema schema;

    private Checker(LoadedSchema schema) {
        this.schema = schema;
    }

    /** Returns the checker of a schema. */
    public static Checker of(Schema schema) {
        return new Checker((LoadedSchema) schema);
    }

    /** Returns the schema that this checks against. */
    public Schema schema() {
        return schema;
    }

    /** Returns the schema's elements and attributes. */
    public Vocabulary vocabulary() {
        return Vocabulary.of(schema);
    }

    /** Returns what a build should warn of in the schema itself: formats that nothing checks, and hidden names. */
    public List<Problem> schemaWarnings() {
        List<Problem> warnings = new ArrayList<>(schema.model().warnings());
        warnings.addAll(
                schema.model().uncheckedFormats(schema.provider().formats().keySet()));
        return warnings;
    }

    /** Returns the place of markup that has no parent, or whose parent is not known. Anything may stand there. */
    public Place root() {
        return new Place(schema.root());
    }

    /**
     * Returns what is wrong with one attribute of an element, whatever the others are, or {@code null}.
     *
     * @param literal the value, or {@code null} for data, of which only the name is checked
     * @param allows tells the error codes that {@code jsx4j:allow} waives for the element
     */
    public @Nullable Problem checkAttribute(
            ElementSpec element, String name, @Nullable Object literal, Predicate<String> allows, Location location) {
        Sketch.Setting attribute =
                literal == null ? new Sketch.Bound(name, location) : new Sketch.Literal(name, literal, location);
        // The spread keeps the checker from missing the element's other attributes.
        List<Sketch.Setting> settings = new ArrayList<>(List.of(attribute, new Sketch.Spread(Location.UNKNOWN)));
        schema.model().waivableCodes().stream()
                .filter(allows)
                .forEach(code -> settings.add(new Sketch.Literal(Sketch.ALLOW, code, Location.UNKNOWN)));
        Sketch alone = new Sketch(List.of(new Sketch.Tag(element.tag(), settings, List.of(), Location.UNKNOWN)));
        return schema
                .planAs(element.model, (Shape.Tag) alone.toShape(null).parts().get(0))
                .problems()
                .stream()
                .filter(problem -> problem.location().equals(location))
                .findFirst()
                .orElse(null);
    }

    /** Returns the problem that a render reports of data in an attribute that takes only literals. */
    public static Problem dataRefused(String tag, String attribute, Location location) {
        return AttributeProblems.untrusted(tag, attribute, location);
    }

    /**
     * Reads a JSON tree and returns it with all that is wrong with it.
     *
     * @param file names the tree in problems
     * @param trusted whether the tree's values count as literals
     * @throws dev.jsx4j.MarkupException if the JSON is no tree at all
     */
    public CheckedTree checkTree(String json, String file, boolean trusted) {
        List<Problem> problems = new ArrayList<>();
        List<Problem> warnings = new ArrayList<>();
        Element<?> element = TreeReader.read(schema, json, file, trusted, problems, warnings);
        return new CheckedTree(element, List.copyOf(problems), List.copyOf(warnings));
    }

    /** Returns the element that a template of this sketch would make from a value for each of its open parts. */
    public Element<?> fill(Sketch sketch, @Nullable Object... values) {
        return ElementMaker.fill(sketch.toShape(schema.provider().host()), values.clone());
    }

    /**
     * Checks markup that is all literal as a render would, which also finds what only the whole output can show.
     *
     * @throws IllegalArgumentException if the sketch has a hole, a spread or a bound attribute
     */
    public CheckedTree checkLiteral(Sketch sketch) {
        Element<?> element = fill(sketch);
        List<Problem> problems = new ArrayList<>();
        List<Problem> warnings = new ArrayList<>();
        LoadedSchema.warn(schema.resolve(element, true, problems::add), warnings::add);
        return new CheckedTree(element, List.copyOf(problems), List.copyOf(warnings));
    }

    /**
     * Reads a JSON tree that must be right.
     *
     * @throws dev.jsx4j.MarkupException with all that is wrong with it
     */
    public Element<?> readTree(String json, String file, boolean trusted) {
        return TreeReader.read(schema, json, file, trusted);
    }
}
