package dev.jsx4j.integration.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.jsx4j.JsonTrees;
import dev.jsx4j.MarkupException;
import dev.jsx4j.factories.jsonschema.TreeSchema;
import dev.jsx4j.html.Html;
import dev.jsx4j.internal.check.LoadedSchema;
import dev.jsx4j.internal.schema.ElementModel;
import dev.jsx4j.internal.schema.SchemaModel;
import dev.jsx4j.nativeui.Native;
import dev.jsx4j.slack.Slack;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the exported JSON Schema, as networknt reads it, against our own checker. */
class JsonSchemaExportTest {
    private static final long SEED = 6;
    private static final int TREES = 2000;
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemaLoader(loader -> loader.fetchRemoteResources(false)));

    @ParameterizedTest
    @ValueSource(classes = {Html.class, Slack.class, Native.class})
    void itIsStandardJsonSchema(Class<?> host) {
        assertThat(REGISTRY.getSchema(SchemaLocation.of("https://json-schema.org/draft/2020-12/schema"))
                        .validate(TreeSchema.export(Schema.of(host)), InputFormat.JSON))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(classes = {Html.class, Slack.class, Native.class})
    void itAcceptsWhatWeDoAndRefusesWrongTagsAttributesAndChildren(Class<?> host) {
        com.networknt.schema.Schema exported = REGISTRY.getSchema(TreeSchema.export(Schema.of(host)), InputFormat.JSON);
        SchemaModel model = ((LoadedSchema) Schema.of(host)).model();
        RandomTrees trees = new RandomTrees(model, SEED);
        Set<ElementModel> acceptedRoots = new HashSet<>();
        int accepted = 0;
        for (int i = 0; i < TREES; i++) {
            ElementModel root = model.elements().get(i % model.elements().size());
            Map<String, Object> tree = trees.tree(root);
            if (weAccept(host, tree)) {
                accepted++;
                assertThat(exported.validate(Json.write(tree), InputFormat.JSON))
                        .as(Json.write(tree))
                        .isEmpty();
                if (acceptedRoots.add(root)) {
                    for (Object wrong : spoilt(tree, model)) {
                        assertThat(weAccept(host, wrong)).as(Json.write(wrong)).isFalse();
                        assertThat(exported.validate(Json.write(wrong), InputFormat.JSON))
                                .as(Json.write(wrong))
                                .isNotEmpty();
                    }
                }
            }
        }
        // The generator must not drift into making only trees that prove nothing.
        assertThat(accepted).isGreaterThan(TREES / 4);
        assertThat(acceptedRoots).hasSizeGreaterThan(model.elements().size() * 3 / 4);
    }

    /** Returns a valid tree with one fault each. */
    private static List<Object> spoilt(Map<String, Object> tree, SchemaModel model) {
        List<ElementModel> definitions = model.definitionsOf((String) tree.get("tag"));
        List<Object> spoilt = new ArrayList<>();
        spoilt.add(with(tree, "tag", "nosuchtag"));
        spoilt.add(with(tree, "children", List.of(Map.of("tag", "nosuchtag"))));
        if (definitions.stream().allMatch(element -> element.attribute("nosuch") == null)) {
            spoilt.add(with(tree, "attributes", Map.of("nosuch", "a")));
        }
        if (definitions.stream().noneMatch(element -> element.required().isEmpty())) {
            spoilt.add(with(tree, "attributes", Map.of()));
        }
        Predicate<ElementModel> mayStand = child -> child.standsAnywhere()
                || definitions.stream()
                        .anyMatch(
                                parent -> parent.content().mentioned().stream().anyMatch(child::is)
                                        || parent.transparent().stream().anyMatch(child::is));
        RandomTrees trees = new RandomTrees(model, SEED + definitions.get(0).symbol());
        List<String> misplaced = model.tags().stream()
                .filter(tag -> model.definitionsOf(tag).stream().noneMatch(mayStand))
                .toList();
        if (!misplaced.isEmpty()) {
            ElementModel child = model.definitionsOf(trees.anyOf(misplaced)).get(0);
            spoilt.add(with(tree, "children", List.of(trees.tree(child))));
        }
        return spoilt;
    }

    private static Map<String, Object> with(Map<String, Object> tree, String key, Object value) {
        Map<String, Object> changed = new HashMap<>(tree);
        changed.put(key, value);
        return changed;
    }

    private static boolean weAccept(Class<?> host, Object tree) {
        try {
            JsonTrees.of(host).trusted().read(Json.write(tree));
            return true;
        } catch (MarkupException e) {
            return false;
        }
    }
}
