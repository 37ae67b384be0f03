package dev.jsx4j.nativeui;

import static dev.jsx4j.nativeui.Trees.boxes;
import static dev.jsx4j.nativeui.Trees.element;
import static dev.jsx4j.nativeui.Trees.flagIn;
import static dev.jsx4j.nativeui.Trees.refusal;
import static dev.jsx4j.nativeui.Trees.text;
import static dev.jsx4j.nativeui.Trees.view;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.Elements;
import dev.jsx4j.JsonTrees;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Schema;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
    private static final JsonTrees<Native> TREES = JsonTrees.of(Native.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            div | | <div> is not a native element [unknown-element] To group elements, use <view>.
            view | fontSize: 18 | <view> has no attribute 'fontSize' [unknown-attribute] A <view> passes no text style down. Set it on a <text>.
            view | style: {} | <view> has no attribute 'style' [unknown-attribute] Style keys are plain attributes, as in <view padding={8}>. Share them with a spread.
            view | width: '10px' | 'width' of <view> must be a number from 0 to 1000000, a percentage such as "50%", or "auto", but is "10px" [invalid-value]
            view | height: 2000000 | 'height' of <view> must be a number from 0 to 1000000, a percentage such as "50%", or "auto", but is 2000000 [invalid-value]
            view | aspectRatio: '1/0' | 'aspectRatio' of <view> must be a number from 0.001 to 1000, or a ratio such as "16/9", but is "1/0" [invalid-value]
            view | backgroundColor: '#12' | 'backgroundColor' of <view> must be a colour such as "#3b82f6", "rgba(0, 0, 0, 0.5)" or "teal", but is "#12" [invalid-value]
            view | boxShadow: 'inset 0 1px red' | 'boxShadow' of <view> must be up to 8 shadows such as "0 2px 8px #0003", with lengths up to 1000, but is "inset 0 1px red" [invalid-value]
            scrollView | alignItems: 'center' | <scrollView> has no attribute 'alignItems' [unknown-attribute] Put a <view flexGrow={1}> inside, and align its children.
            button | | <button> needs the attribute 'title' [missing-attribute]
            button | title: 'Go', onPress: 'go()' | 'onPress' of <button> must be a java.lang.Runnable, but is "go()" [invalid-value]
            textInput | multiline: true, secureTextEntry: true | a multiline <textInput> cannot hide its text [conflicting-attributes] Remove 'multiline' or 'secureTextEntry'.
            switch | trackColor: {true: 'bluish'} | 'trackColor' of <switch> must map "true" and "false" to colours [invalid-value] Correct its key "true".
            """)
    void refusesWithAReason(String tag, String attributes, String message) {
        assertThat(refusal(element(tag, attributes == null ? "" : attributes)).replace("\n  ", " "))
                .isEqualTo(message);
    }

    @Test
    void textStandsOnlyInText() {
        String message =
                "the text \"Hi\" cannot stand in <view> [misplaced-text]\n  Put it in <text> or <textInput>. <view> takes box elements.";
        assertThat(refusal(view("", "Hi"))).isEqualTo(message);
        assertThat(refusal(text("", view("", "Hi")))).isEqualTo(message);
        assertThat(refusal(Elements.fragment("Hi")))
                .isEqualTo("text cannot stand on its own [misplaced-text]\n  Put it in <text>.");
    }

    @Test
    void anImageHasNoChildren() {
        assertThat(refusal(element("image", "src: 'a.png'", text("", "Sale"))))
                .isEqualTo("<text> cannot stand in <image> [misplaced-element]\n  <image> takes no content.");
    }

    @Test
    void anInputHasAValueOrContent() {
        assertThat(refusal(element("textInput", "value: 'a'", "b")))
                .isEqualTo("<textInput> has both 'value' and text inside it [conflicting-attributes]\n  Keep one.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "http://localhost/a.png",
                " HTTPS://localhost/a.png",
                "jar:file:a!/b",
                "//localhost/a.png",
                "\\\\localhost\\a.png",
                "\\??\\UNC\\localhost\\a.png"
            })
    void anImageIsNeverRemote(String src) {
        assertThatThrownBy(() -> Schema.of(Native.class).resolve(element("image", "", Map.of("src", src))))
                .hasMessageStartingWith(
                        "'src' of <image> must be the path of a file or a classpath resource, not a URL or a network share");
    }

    @Test
    void onlyATrustedTreeNamesAFile(@TempDir Path folder) {
        String tree = "{\"tag\": \"text\", \"children\": [{\"tag\": \"image\",\n\"attributes\": "
                + Json.write(flagIn(folder)) + "}]}";

        assertThatThrownBy(() -> TREES.read(tree)).hasMessageMatching("""
                tree:2:\\d+: \\Q'src' of <image> reads a file, so a tree cannot set it [untrusted-value]
                  Read the tree as trusted (--trusted) if you can vouch for it.\\E""");
        assertThat(boxes(TREES.trusted().read(tree)).get(1).width()).isEqualTo(20);
    }

    @Test
    @Tag("slow")
    void checkingLoadsNeitherAwtNorYoga() throws Exception {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-verbose:class",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Checker.class.getName())
                .redirectErrorStream(true)
                .start();
        List<String> output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();

        assertThat(java.waitFor()).isZero();
        assertThat(output).anyMatch(line -> line.contains("nativeui.internal.style.Shadow"));
        assertThat(output)
                .filteredOn(line ->
                        line.matches(".* (java\\.awt|sun\\.awt|javax\\.swing|javax\\.imageio|org\\.lwjgl)\\..*"))
                .isEmpty();
    }

    /** Checks a tree that meets every format and rule. */
    static final class Checker {
        public static void main(String[] arguments) throws ClassNotFoundException {
            Class.forName(Native.class.getName());
            Schema.discover(Checker.class.getClassLoader())
                    .forEach(schema -> schema.provider().previewer());
            JsonTrees.of(Native.class).trusted().read("""
                    {"tag": "view", "attributes": {"backgroundColor": "teal", "boxShadow": "0 1px red", "aspectRatio": "4/3"},
                     "children": [{"tag": "image", "attributes": {"src": "a.png"}}, {"tag": "textInput"},
                       {"tag": "switch", "attributes": {"trackColor": {"true": "red"}}}]}""");
        }

        private Checker() {}
    }
}
