package dev.jsx4j.factories.jsonschema;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.jsx4j.JsonTrees;
import dev.jsx4j.MarkupException;
import dev.jsx4j.factories.memo.Memo;
import dev.jsx4j.spi.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeSchemaTest {
    private static final String EXPORT = TreeSchema.export(Schema.of(Memo.class));
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemaLoader(loader -> loader.fetchRemoteResources(false)));
    private static final com.networknt.schema.Schema EXPORTED = REGISTRY.getSchema(EXPORT, InputFormat.JSON);

    @Test
    void itIsStandardJsonSchema() {
        assertThat(REGISTRY.getSchema(SchemaLocation.of("https://json-schema.org/draft/2020-12/schema"))
                        .validate(EXPORT, InputFormat.JSON))
                .isEmpty();
        assertThat(EXPORT).doesNotContain("trustedOnly", "namePattern", "ignoreCase", "javaType", "email");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'$schema': 'memo.json', 'tag': 'memo', 'children': [' \\n', {'tag': 'para', 'children': ['a', 1]}]}",
                "{'tag': 'para', 'attributes': {'tone': 'CALM', 'wide': null, 'onOpen': null, 'owner': 'Ada'}}",
                "{'tag': 'para', 'attributes': {'x-count': 1, 'x-on-top': true, 'x-size': 'l', 'due': 'soon'}}",
                "{'tag': 'heading', 'attributes': {'level': 1}, 'children': ['a']}",
                "{'tag': 'heading', 'attributes': {'short': true}, 'children': ['a']}",
                "{'tag': 'list', 'children': [{'tag': 'heading', 'children': ['a']}, {'tag': 'item'}]}",
                "{'tag': 'list', 'children': [{'tag': 'as-is', 'children': ['<']}]}",
                "{'tag': 'para', 'children': [{'tag': 'my-clock'}, {'tag': 'switch', 'children': ['']}]}",
                "{'tag': 'link', 'attributes': {'to': '/'}, 'children': ['a', {'tag': 'para'}]}",
                "{'tag': 'macro', 'attributes': {'source': 's'}, 'children': ['go']}"
            })
    void bothAccept(String tree) {
        assertThat(weAccept(tree)).isTrue();
        assertThat(EXPORTED.validate(json(tree), InputFormat.JSON)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'text'",
                "{}",
                "{'tag': 'nope'}",
                "{'tag': 1}",
                "{'tag': 'para', 'colour': 1}",
                "{'tag': 'para', 'attributes': []}",
                "{'tag': 'para', 'attributes': {'nope': null}}",
                "{'tag': 'para', 'attributes': {'tone': 'shrill'}}",
                "{'tag': 'para', 'attributes': {'onOpen': 'go'}}",
                "{'tag': 'para', 'attributes': {'x-count': 'a'}}",
                "{'tag': 'para', 'attributes': {'x-on-top': 'a'}}",
                "{'tag': 'para', 'attributes': {'x-size': 1}}",
                "{'tag': 'para', 'attributes': {'extra': {'format': 1}}}",
                "{'tag': 'para', 'children': [null]}",
                "{'tag': 'para', 'children': [{'$schema': 'memo.json', 'tag': 'switch'}]}",
                "{'tag': 'para', 'children': [{'tag': 'para'}]}",
                "{'tag': 'para', 'children': [{'tag': 'my-clock', 'children': ['a']}]}",
                "{'tag': 'link'}",
                "{'tag': 'link', 'attributes': {'to': null}}",
                "{'tag': 'list'}",
                "{'tag': 'switch', 'children': [' ']}",
                "{'tag': 'memo', 'children': ['a']}",
                "{'tag': 'memo', 'children': [{'tag': 'my-clock'}]}",
                "{'tag': 'memo', 'children': [{'tag': 'heading', 'attributes': {'short': true}, 'children': ['a']}]}",
                "{'tag': 'memo', 'children': [LIST, LIST, LIST]}"
            })
    void bothRefuse(String tree) {
        assertThat(weAccept(tree)).isFalse();
        assertThat(EXPORTED.validate(json(tree), InputFormat.JSON)).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'tag': 'memo', 'children': [LIST, {'tag': 'heading', 'attributes': {'level': 1}, 'children': ['a']}]}",
                "{'tag': 'para', 'children': [{'tag': 'link', 'attributes': {'to': '/'}, 'children': [LIST]}]}"
            })
    void orderAndTransparencyAreBeyondIt(String tree) {
        assertThat(weAccept(tree)).isFalse();
        assertThat(EXPORTED.validate(json(tree), InputFormat.JSON)).isEmpty();
    }

    private static boolean weAccept(String tree) {
        try {
            JsonTrees.of(Memo.class).trusted().read(json(tree));
            return true;
        } catch (MarkupException e) {
            return false;
        }
    }

    private static String json(String tree) {
        return tree.replace("LIST", "{'tag': 'list', 'children': [{'tag': 'item'}]}")
                .replace('\'', '"');
    }
}
