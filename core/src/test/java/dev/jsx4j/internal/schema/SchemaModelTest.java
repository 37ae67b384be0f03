package dev.jsx4j.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.MarkupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaModelTest {
    @TempDir
    Path folder;

    @Test
    void anAttributeIsReadWhenItIsUsedAndValidationReadsThemAll() throws IOException {
        SchemaModel schema = read("""
                'elements': {'note': {'description': 'x', 'attributes': {
                  'good': {'type': 'string'},
                  'bad': {'type': 'string',}}}}""");
        ElementModel note = schema.definitionsOf("note").get(0);

        assertThat(note.attribute("good").constraint().unmet(1)).isEqualTo("text");
        assertThatThrownBy(() -> note.attribute("bad")).hasMessageContaining("schema.json:3:28: this is not JSON");
        assertThatThrownBy(schema::validate)
                .isInstanceOf(MarkupException.class)
                .hasMessageContaining("schema.json:3:28: this is not JSON");
    }

    @Test
    void anAttributeIsTheSameWhetherItIsReadAloneOrWithAllOthers() throws IOException {
        ElementModel note = read("""
                'attributeGroups': {
                  'first': {'own': {'const': 1}, 'shared': {'const': 2}},
                  'second': {'shared': {'const': 3}, 'last': {'const': 4}, 'x-*': {'namePattern': '^x-'}}},
                'elements': {'note': {'groups': ['first', 'second'], 'attributes': {'own': {'const': 5}}}}""").definitionsOf("note").get(0);

        List<AttributeModel> alone = List.of(note.attribute("own"), note.attribute("shared"), note.attribute("last"));

        assertThat(alone)
                .extracting(attribute -> attribute.jsonSchema().toString())
                .containsExactly("{const=5}", "{const=2}", "{const=4}");
        assertThat(note.attributeModels())
                .startsWith(alone.toArray(new AttributeModel[0]))
                .endsWith(note.attribute("x-y"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "../a.json", "a/../../b.json", "/a.json", "a//b.json", "a/", ".a", "file:a", "a%2e", "é"})
    void anIncludeStaysInTheSchemasFolder(String path) {
        assertThatThrownBy(() -> read("'include': ['" + path + "']"))
                .hasMessageContaining("it must be a relative path that stays in this folder");
    }

    @Test
    void anIncludeMayBeInAFolderBelow() throws IOException {
        Files.createDirectory(folder.resolve("more_1"));
        Files.writeString(folder.resolve("more_1/a-b.v2.json"), "{\"elements\": {\"note\": {}}}");

        assertThat(read("'include': ['more_1/a-b.v2.json']").tags()).containsExactly("note");
    }

    private SchemaModel read(String members) throws IOException {
        String json = "{'version': 1, 'id': 'notes', 'host': 'a.Notes', " + members + "}";
        Path file = Files.writeString(folder.resolve("schema.json"), json.replace('\'', '"'));
        return SchemaModel.read(file.toUri().toURL(), id -> List.of());
    }
}
