package dev.jsx4j.internal.schema;

import static dev.jsx4j.memo.Templates.memo;
import static dev.jsx4j.memo.Templates.refusal;
import static dev.jsx4j.memo.Templates.template;
import static dev.jsx4j.memo.Variants.outcome;
import static dev.jsx4j.memo.Variants.writeExtension;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.memo.Memo;
import dev.jsx4j.memo.Variants;
import dev.jsx4j.runtime.TemplateV1;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Vocabulary;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtensionTest {
    @TempDir
    Path folder;

    private Schema extendedWith(String extension) {
        writeExtension(folder, "memo/mine.json", extension);
        return Variants.edited(folder, "'version': 1,", "'version': 1,");
    }

    /** In each row, the host gains a name with other values than the extension had given it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'macro': {    | 'size': {'const': 1, LATER}, 'macro': {                                  | 'extend': {'heading': {'attributes': {'size': {'const': 2}}}}                  | <heading size=2>a</heading>
            'x-*': {      | 'size': {'const': 1, LATER}, 'x-*': {                                    | 'extend': {'para': {'attributes': {'size': {'const': 2}}}}                     | <para size=2/>
            'x-*': {      | 'size': {'const': 1, LATER}, 'x-*': {                                    | 'attributeGroups': {'common': {'size': {'const': 2}}}                          | <para size=2/>
            'x-*': {      | 'size': {'const': 1, LATER}, 'x-*': {                                    | 'attributeGroups': {'common': {'s*': {'namePattern': '^si', 'const': 2}}}      | <para size=2/>
            'verse': {    | 'new': {'description': 'x', LATER}, 'verse': {                           | 'elements': {'new': {'description': 'x', 'content': '#text'}}                  | <new>a</new>
            'verse': {    | 'a:new': {'description': 'x', 'tag': 'new', LATER}, 'verse': {           | 'elements': {'new': {'description': 'x', 'content': '#text'}}                  | <new>a</new>
            '$defs': {    | '$defs': {'size': {'const': 1, LATER},                                   | '$defs': {'size': {'const': 2}}, 'extend': {'gap': {'attributes': {'a': {'$ref': '#/$defs/size'}}}} | <gap a=2/>
            """)
    void winsOverALaterAdditionWithAWarning(String piece, String addition, String extension, String markup) {
        writeExtension(folder, "memo.json", extension);
        Schema schema = Variants.edited(folder, piece, addition.replace("LATER", "'addedLater': true"));

        assertThat(schema.resolve(memo(markup))).hasSize(1);
        assertThat(Vocabulary.of(schema).warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("shadowed-definition");
            assertThat(warning.location().file()).endsWith("META-INF/jsx4j/memo.json");
        });
        assertThat(refusal(() -> Variants.edited(folder, piece, addition.replace("LATER", "'addedLater': false"))
                        .resolve(memo(markup))))
                .containsAnyOf("[schema-conflict]", "[invalid-value]");
    }

    @Test
    void theHostsOwnAttributesKeepADefinitionThatAnExtensionHides() {
        writeExtension(folder, "memo.json", "'$defs': {'level': {'type': 'string'}}");
        Schema schema = Variants.edited(folder, "'minimum': 1,", "'minimum': 1, 'addedLater': true,");

        assertThat(outcome(schema, memo("<heading level=2>a</heading>"))).isEqualTo("heading{level=2}[a]");
    }

    @Test
    void twoExtensionsStillClashOverALaterAddition() {
        String size = "'attributeGroups': {'common': {'size': {'addedLater': true}}}";
        writeExtension(folder, "memo/a.json", size);
        writeExtension(folder, "memo/b.json", size);

        assertThat(refusal(() -> Variants.edited(folder, "'x-*': {", "'size': {'addedLater': true}, 'x-*': {")))
                .contains("a.json", "b.json", "[schema-conflict]");
    }

    @Test
    void aNarrowerPatternWinsAndABroaderOneDoesNot() {
        Schema schema = extendedWith("'attributeGroups': {'common': {'any': {'namePattern': '.', 'type': 'integer'},"
                + " 'x-on*': {'namePattern': '^(x-)?on', 'trustedOnly': true}}}");

        assertThat(outcome(schema, memo("<para x-onread={}/>", "data"))).isEqualTo("[untrusted-value]");
        assertThat(outcome(schema, memo("<para onread={}/>", "data"))).isEqualTo("[untrusted-value]");
        assertThat(outcome(schema, memo("<para x-a={} b=1/>", "data"))).isEqualTo("para{x-a=data, b=1}");
    }

    @Test
    void aNarrowerFamilyOfTagsWins() {
        Schema schema = extendedWith("'elements': {'chart': {'description': 'x', 'tagPattern': '^my-chart',"
                + " 'categories': ['inline'], 'attributes': {'size': {}}, 'required': ['size']}}");

        assertThat(outcome(schema, memo("<para><my-chart/></para>"))).isEqualTo("[missing-attribute]");
        assertThat(outcome(schema, memo("<para><my-map/></para>"))).isEqualTo("para[my-map]");
    }

    @Test
    void aNarrowerPatternCannotOpenWhatIsClosedToData() {
        writeExtension(folder, "memo.json", "'attributeGroups': {'common': {'x-open': {'namePattern': '^x-open'}}}");
        Schema schema = Variants.edited(folder, "'x-*': {", "'x-*': {'trustedOnly': true, ");

        assertThat(outcome(schema, memo("<para x-open={}/>", "data"))).isEqualTo("[untrusted-value]");
    }

    @Test
    void widensAnAttributeWithoutOpeningItToData() {
        Schema schema = extendedWith("'extend': {'heading': {'widen': {'level': {'const': 'top'}, 'macro': {}}}}");

        assertThat(outcome(schema, memo("<heading level={}>a</heading>", "top")))
                .isEqualTo("heading{level=top}[a]");
        assertThat(outcome(schema, memo("<heading level=2>a</heading>"))).isEqualTo("heading{level=2}[a]");
        assertThat(outcome(schema, memo("<heading level='low'>a</heading>"))).isEqualTo("[invalid-value]");
        assertThat(outcome(schema, memo("<heading macro={}>a</heading>", "data")))
                .isEqualTo("[untrusted-value]");
        assertThat(refusal(() -> extendedWith("'extend': {'gap': {'widen': {'level': {}}}}")))
                .contains("no such attribute to widen");
    }

    @Test
    void putsAnElementInAnotherCategory() {
        Schema schema = extendedWith("'extend': {'gap': {'categories': ['block']}}");

        assertThat(outcome(schema, memo("<memo><gap/><para><gap/></para></memo>")))
                .isEqualTo("memo[gap, para[gap]]");
    }

    @Test
    void anAttributeCanStandInForARequiredOne() {
        Schema schema = extendedWith(
                "'extend': {'menu:item': {'attributes': {'bind': {'namePattern': '^bind:(.+)', 'standsFor': '$1'}}}}");

        assertThat(outcome(schema, memo("<menu><item bind:price='p'/></menu>"))).isEqualTo("menu[item{bind:price=p}]");
        assertThat(outcome(schema, memo("<menu><item bind:name='p'/></menu>"))).isEqualTo("[missing-attribute]");
    }

    @Test
    void aCountsUpperBoundIsLiftedByItsAttribute() {
        Schema schema = Variants.edited(
                folder,
                "'counts': {'gap': {'max': 1}}",
                "'attributes': {'long': {}}, 'counts': {'gap': {'max': 1, 'unless': 'long'}}");
        TemplateV1<Memo> verse = template("<verse long={}><gap/><gap/></verse>");

        assertThat(outcome(schema, verse.fill(true))).isEqualTo("verse{long=true}[gap, gap]");
        assertThat(outcome(schema, verse.fill(false))).isEqualTo("[too-many-children]");
        assertThat(outcome(schema, verse.fill((Object) null))).isEqualTo("[too-many-children]");
    }

    @Test
    void severalInOneMergedJarAreAllFound() throws IOException {
        Path jar = folder.resolve("with space.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("META-INF/jsx4j/memo/"));
            for (String name : List.of("memo/one", "memo/two", "memo")) {
                out.putNextEntry(new JarEntry("META-INF/jsx4j/" + name + ".json"));
                String attribute = name.replace('/', '-');
                out.write(("{\"version\": 1, \"attributeGroups\": {\"common\": {\"" + attribute + "\": {}}}}")
                        .getBytes(UTF_8));
            }
        }
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, Memo.class.getClassLoader())) {
            assertThat(outcome(Schema.discover(loader).get(0), memo("<para memo-one=1 memo-two=2 memo=3/>")))
                    .isEqualTo("para{memo-one=1, memo-two=2, memo=3}");
        }
    }
}
