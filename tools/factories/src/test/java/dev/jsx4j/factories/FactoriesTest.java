package dev.jsx4j.factories;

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

class FactoriesTest {
    private static final String HOST = "dev.jsx4j.factories.memo.Memo";
    private static final String NOTE = """
            "note": {"description": "A note."}""";

    @TempDir
    Path folder;

    @Test
    void aFileIsWrittenOnlyWhenItChanges() throws IOException {
        Path tags = folder.resolve("out/com/acme/Tags.java");
        assertThat(generate("com.acme.Host", NOTE)).containsExactly(tags);
        assertThat(generate("com.acme.Host", NOTE)).isEmpty();
        assertThat(generate("com.acme.Host", NOTE.replace("A note", "A remark")))
                .containsExactly(tags);
        assertThat(tags).content().contains("<code>&lt;note&gt;</code>: A remark.");
    }

    @Test
    void theFileOfAHostThatMovedIsDeletedAndNoOther() throws IOException {
        Path old = generate("com.acme.Host", NOTE).get(0);
        Path handWritten = Files.writeString(folder.resolve("out/Tags.java"), "class Tags {}");
        generate("org.acme.Host", NOTE);
        assertThat(old).doesNotExist();
        assertThat(handWritten).exists();
    }

    @Test
    void laterElementsRenameNoClass() throws IOException {
        Path schema = Files.writeString(folder.resolve("schema.json"), """
                {"version": 1, "id": "notes", "host": "com.acme.Host",
                 "attributeGroups": {"loud": {"volume": {}}, "wide": {"width": {}}},
                 "elements": {"note": {"description": "x", "groups": ["loud", "wide"]},
                              "rule": {"description": "x", "groups": ["wide"], "addedLater": true}}}""");
        assertThat(Factories.generate(List.of(schema), folder.resolve("out")).get(0))
                .content()
                .contains("class Note extends WithLoudWide<Note>");
    }

    @Test
    void theSchemasTextStaysText() throws IOException {
        Path source = generate(HOST, """
                "note": {
                  "description": "Ends */ here \\\\u002a/ {@link Nothing} <b> & $L é 😀",
                  "attributes": {"a\\"b$S": {"enum": ["\\"", "\\\\é", "$T", "a\\nb"], "description": "@deprecated\\n*/"}}
                }""").get(0);
        assertThat(Javac.compileStrictly(source, folder)).isEmpty();
    }

    @Test
    void namesThatTheGeneratedCodeNeedsAreNoObstacle() throws IOException {
        StringBuilder elements = new StringBuilder(NOTE);
        for (String id : """
                tags attributes abstract-builder builder-step memo string object map list override element elements
                markup nullable null-marked iterable pattern problem collections array-list attribute-set number
                trusted yield to-string note-child b escape-hatch objects builder-v1 builder-state-v1 state bare""".split("\\s+", -1)) {
            elements.append("""
                    , "%s": {"description": "x", "content": "(#text | note)*", "raw": true, "required": ["java", "int"],
                      "attributes": {"java": {}, "int": {"enum": ["text", "values"]}, "with": {"type": "string"},
                                     "to-markup": {"trustedOnly": true}, "wait": {"type": "integer"}}}
                    """.formatted(id));
        }
        elements.append("""
                , "open": {"description": "x", "tagPattern": "-", "attributes": {"tag": {}}, "required": ["tag"]}""");
        assertThat(Javac.compileStrictly(generate(HOST, elements.toString()).get(0), folder))
                .isEmpty();
    }

    @Test
    void aBrokenSchemaIsReportedWithItsPointerAndWritesNothing() {
        assertThatThrownBy(() -> generate(HOST, """
                        "note": {"description": "A note.", "content": "nope"}"""))
                .isInstanceOf(MarkupException.class)
                .hasMessageEndingWith("the schema is broken at /elements/note/content: no element has the id 'nope'"
                        + " [invalid-schema]");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"java.util.List<", "int", "a.B c", "a..B", "a.B[", "a.B<int>"})
    void aJavaTypeThatIsNoneIsReported(String type) {
        assertThatThrownBy(() -> generate(HOST, """
                        "note": {"description": "x", "attributes": {"on": {"javaType": "%s"}}}""".formatted(type)))
                .hasMessage("""
                        %s: the schema is broken: "%s" is not a Java class or array type [invalid-schema]
                          Write it in full, as in java.util.List<java.lang.String>.""", folder.resolve("schema.json"), type);
    }

    @Test
    void twoHostsInOnePackageAreReported() throws IOException {
        Path first = schema("first.json", "com.acme.First", NOTE);
        Path second = schema("second.json", "com.acme.Second", NOTE);
        assertThatThrownBy(() -> Factories.generate(List.of(first, second), folder))
                .hasMessage("""
                        %s: its host shares a package, and so the class Tags, with that of %s [schema-conflict]
                          Give each host a package of its own.""", second, first);
    }

    private List<Path> generate(String host, String elements) throws IOException {
        return Factories.generate(List.of(schema("schema.json", host, elements)), folder.resolve("out"));
    }

    private Path schema(String file, String host, String elements) throws IOException {
        return Files.writeString(folder.resolve(file), """
                {"version": 1, "id": "notes", "host": "%s", "elements": {%s}}""".formatted(host, elements));
    }
}
