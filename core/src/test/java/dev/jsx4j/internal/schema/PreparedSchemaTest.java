package dev.jsx4j.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreparedSchemaTest {
    private static final String MAIN = """

            {"version": 1, "id": "book", "host": "com.acme.Book", "include": ["parts/inline.json", "empty.json"],
             "$defs": {"level": {"type": "integer"}},
             "attributeGroups": {"common": {"id": {"type": "string"}}},
             "elements": {
               "chapter": {"categories": ["block"], "groups": ["common"], "content": "(@inline | #text)*"},
               "note-in-margin": {"tag": "note", "categories": ["block", "aside"], "addedLater": true}}}
            """;
    private static final String INLINE = """
            {"attributeGroups": {"common": {"lang": {"type": "string"}}},\r
             "elements": {\r
               "em": {"categories": ["inline"], "description": "Stress, as in \\u00e9lan.", "content": "(#text"},\r
               "custom": {"tagPattern": "^x-"}}}
            """;

    @TempDir
    Path folder;

    private Path schemaFile;

    @BeforeEach
    void writeTheSchema() throws IOException {
        schemaFile = write("schema.json", MAIN);
        write("parts/inline.json", INLINE);
        write("empty.json", "{}");
    }

    @Test
    void itGivesWhatTheFilesGiveWithTheSamePlaces() throws IOException {
        URL inJar = preparedInJar();

        assertThat(described(PreparedSchema.tryToRead(inJar))).isEqualTo(described(SchemaFiles.withIncludes(inJar)));
    }

    @Test
    void aMistakeIsReportedInItsOwnFile() throws IOException {
        SchemaModel model = SchemaModel.read(preparedInJar(), id -> List.of());

        assertThatThrownBy(model.definitionsOf("em").get(0)::content)
                .hasMessageContaining("!/book/parts/inline.json:3:80:")
                .hasMessageContaining("at /elements/em/content: it is not a content model");
    }

    @Test
    void anExtensionStillAddsToItAndClashesWithIt() throws IOException {
        URL inJar = preparedInJar();
        URL adding =
                extension("\"elements\": {\"note\": {}}, \"extend\": {\"chapter\": {\"categories\": [\"aside\"]}}");
        SchemaModel model = SchemaModel.read(inJar, id -> List.of(adding));

        assertThat(model.definitionsOf("note")).extracting(ElementModel::id).containsExactly("note");
        assertThat(model.symbols("@aside").stream())
                .containsExactly(model.definitionsOf("chapter").get(0).symbol());

        URL clashing = extension("\"elements\": {\"em\": {}}");
        assertThatThrownBy(() -> SchemaModel.read(inJar, id -> List.of(clashing)))
                .hasMessageContaining("'em' is defined twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"schema.json", "parts/inline.json"})
    void aFileThatChangedAfterwardsIsReadAsItIsNow(String name) throws IOException {
        SchemaPreparation.writeBeside(schemaFile);
        String text = Files.readString(schemaFile.resolveSibling(name));
        write(name, text.replace("\"elements\": {", "\"elements\": {\"added\": {},"));

        assertThat(SchemaModel.read(jar(), id -> List.of()).tags()).contains("added");
    }

    @Test
    void aCacheOfAnotherFormatOrOneCutShortIsPassedOver() throws IOException {
        SchemaPreparation.writeBeside(schemaFile);
        byte[] whole = Files.readAllBytes(cache());
        for (int length = 0; length < whole.length; length += 7) {
            Files.write(cache(), Arrays.copyOf(whole, length));
            assertThat(PreparedSchema.tryToRead(jar())).isNull();
        }

        whole[2 + PreparedSchema.FORMAT.length()]++;
        Files.write(cache(), whole);
        assertThat(PreparedSchema.tryToRead(jar())).isNull();
    }

    @Test
    void aCacheInAFolderIsPassedOverSinceNoChecksumVouchesForIt() throws IOException {
        SchemaPreparation.writeBeside(schemaFile);

        assertThat(PreparedSchema.tryToRead(schemaFile.toUri().toURL())).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"elements\": {\"b\": {\"description\": \"é\"}}}",
                "{\"elements\": {\"b\": {\"categories\": [\"\\u00e9\"]}}}",
                "{\"$defs\": {\"anything\": true}}"
            })
    void filesThatDoNotFitTheFormatLeaveNoCache(String included) throws IOException {
        SchemaPreparation.writeBeside(schemaFile);
        write("empty.json", included);

        assertThat(SchemaPreparation.writeBeside(schemaFile)).isFalse();
        assertThat(cache()).doesNotExist();
    }

    private URL preparedInJar() throws IOException {
        assertThat(SchemaPreparation.writeBeside(schemaFile)).isTrue();
        URL inJar = jar();
        assertThat(PreparedSchema.tryToRead(inJar)).isNotNull();
        return inJar;
    }

    private URL jar() throws IOException {
        Path jar = Files.createTempFile(folder, "a book", ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(folder.resolve("book"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(new JarEntry(folder.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, out);
            }
        }
        return URI.create("jar:" + jar.toUri() + "!/book/schema.json").toURL();
    }

    private URL extension(String members) throws IOException {
        Path file = Files.createTempFile(folder, "extension", ".json");
        return Files.writeString(file, "{\"version\": 1, " + members + "}")
                .toUri()
                .toURL();
    }

    private Path cache() {
        return schemaFile.resolveSibling("schema.json.prepared");
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve("book").resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Outlines are equal by their values, which leaves out where those stand. */
    private static List<Object> described(List<FileOutline> outlines) {
        List<Object> facts = new ArrayList<>(outlines);
        for (FileOutline outline : outlines) {
            addPlaces(outline.defs(), facts);
            addPlaces(
                    outline.elements().stream()
                            .map(FileOutline.Element::declaration)
                            .toList(),
                    facts);
            addPlaces(outline.groups(), facts);
        }
        return facts;
    }

    private static void addPlaces(List<Cursor> cursors, List<Object> facts) {
        for (Cursor cursor : cursors) {
            facts.add(cursor.pointer() + " " + cursor.location());
            addPlaces(cursor.children(), facts);
        }
    }
}
