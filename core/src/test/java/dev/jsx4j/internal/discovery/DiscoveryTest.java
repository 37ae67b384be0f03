package dev.jsx4j.internal.discovery;

import static dev.jsx4j.memo.Templates.memo;
import static dev.jsx4j.memo.Templates.refusal;
import static dev.jsx4j.memo.Templates.renderErrors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import dev.jsx4j.internal.check.LoadedSchema;
import dev.jsx4j.memo.Memo;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiscoveryTest {
    private static final String EMOTE = "'elements': {'emote': {'description': 'A face.', 'categories': ['inline']}}";

    @TempDir
    Path folder;

    /** Returns the made-up host as a classpath with one more folder for each extension sees it. */
    private Schema extendedWith(String... extensions) {
        List<URL> classpath = new ArrayList<>();
        try {
            for (String extension : extensions) {
                Path jar = folder.resolve("jar" + classpath.size());
                Path file =
                        Files.createDirectories(jar.resolve("META-INF/jsx4j")).resolve("memo.json");
                Files.writeString(file, ("{'version': 1, " + extension + "}").replace('\'', '"'));
                classpath.add(jar.toUri().toURL());
            }
            try (URLClassLoader loader =
                    new URLClassLoader(classpath.toArray(new URL[0]), Memo.class.getClassLoader())) {
                LoadedSchema schema = (LoadedSchema) Schema.discover(loader).get(0);
                schema.model().validate();
                return schema;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void findsOnlyWhatTheLoaderSees() {
        assertThat(Schema.discover(Memo.class.getClassLoader()))
                .extracting(Schema::id)
                .containsExactly("memo");
        assertThat(Schema.discover(ClassLoader.getPlatformClassLoader())).isEmpty();
        assertThat(refusal(() -> Schema.of(DiscoveryTest.class))).contains("no provider offers the host", "[no-host]");
    }

    @Test
    void anExtensionHoldsOnlyWhileItIsOnTheClasspath() {
        Element<Memo> element = memo("<para owner='me'><emote/><loud size=2/></para>");
        Schema extended = extendedWith(
                EMOTE,
                "'attributeGroups': {'common': {'owner': {}}}, 'extend': {'loud': {'attributes': {'size': {}}}}");

        assertThat(extended.fold(element, new Memo())).containsExactly("para{owner=me}[emote, loud{size=2}]");
        assertThat(renderErrors(element)).contains("'owner'", "<emote> is not a memo element", "'size'");
    }

    @Test
    void twoDefinitionsOfOneNameNameBothJars() {
        assertThat(refusal(() -> extendedWith(EMOTE, EMOTE)))
                .contains("'emote' is defined twice", "jar0/META-INF", "jar1/META-INF", "[schema-conflict]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'elements': {'mine': {'description': 'x', 'tag': 'para'}}",
                "'extend': {'para': {'attributes': {'name': {}}}}",
                "'attributeGroups': {'common': {'name': {}}}"
            })
    void anExtensionCannotRedefine(String extension) {
        assertThat(refusal(() -> extendedWith(extension))).contains("memo/schema.json", "jar0", "[schema-conflict]");
    }

    @Test
    void aBrokenFileIsReportedWithItsJarAndPointer() {
        assertThat(refusal(() -> extendedWith("'elements': {'a': {'description': 'x',\n'content': '(b'}}")))
                .endsWith("jar0/META-INF/jsx4j/memo.json:2:1: the schema is broken at /elements/a/content:"
                        + " it is not a content model: it ends too soon [invalid-schema]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'contnet': 'b'                                        | at /elements/a: property 'contnet'
            'content': 'nosuch*'                                  | no element has the id 'nosuch'
            'content': '#transparent'                             | go together
            'groups': ['nosuch']                                  | /groups/0: there is no such attribute group
            'required': ['x']                                     | the element has no attribute 'x'
            'categories': 'inline'                                | /categories: it must be an array
            'attributes': {'x': {'type': 'strnig'}}               | /attributes/x/type
            'attributes': {'x': {'maxLenght': 1}}                 | maxLenght
            'attributes': {'x': {'pattern': '('}}                 | /pattern: it is not a regular expression
            'attributes': {'x': {'$ref': '#/$defs/nosuch'}}       | there is no such definition
            'attributes': {'x': {'not': {'$ref': 'other.json'}}}  | /not/$ref: a reference must have the form
            'attributes': {'x': {'$id': 'other.json'}}            | cannot have $id
            """)
    void aFaultInAnElementIsFound(String fault, String message) {
        assertThat(refusal(() -> extendedWith("'elements': {'a': {'description': 'x', " + fault + "}}")))
                .contains(message, "[invalid-schema]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'$ref': '#/$defs/loop'}", "{'anyOf': [{'$ref': '#/$defs/loop'}]}"})
    void aReferenceToItselfIsRefused(String loop) {
        String user = "'extend': {'gap': {'attributes': {'x': {'$ref': '#/$defs/loop'}}}}";

        assertThat(refusal(() -> extendedWith("'$defs': {'loop': " + loop + "}, " + user)))
                .contains("refers to itself");
    }
}
