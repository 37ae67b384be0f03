package dev.jsx4j.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.Trusted;
import dev.jsx4j.html.internal.render.CheckedPage;
import dev.jsx4j.html.internal.render.RenderSettings;
import dev.jsx4j.spi.Schema;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the traits that only extensions use make the host do. */
class ExtensionTraitsTest {
    private static final String EXTENSION = """
            {
              "version": 1,
              "attributeGroups": {"global": {
                "any-*": {"type": "string", "namePattern": "^any-.*$"},
                "trigger": {"type": ["string", "array"], "traits": {"scriptIf": "\\\\["}},
                ":*": {"type": "string", "namePattern": "^:(.+)$", "standsFor": "$1"},
                "text-from": {"type": "string", "traits": {"fillsContent": true}},
                "lit": {"type": "boolean", "traits": {"booleanAs": ["yes"]}}
              }},
              "extend": {"style": {"categories": ["any-position"]}, "meta": {"categories": ["content-optional"]}},
              "elements": {
                "if": {
                  "description": "A conditional comment.", "anywhere": true,
                  "attributes": {"test": {"type": "string", "trustedOnly": true}},
                  "content": "#transparent*", "transparent": "@flow | @metadata | #text",
                  "traits": {"writtenAs": ["<!--[if {test}]>", "<![endif]-->"]}
                },
                "v:fill": {"description": "A fill.", "anywhere": true, "traits": {"void": true, "selfClosing": true}},
                "loud": {"description": "Any capitals.", "tagPattern": "^[A-Z].*$", "anywhere": true, "content": "#text*"}
              }
            }""";

    private static Schema schema;

    @BeforeAll
    static void load(@TempDir Path folder) {
        schema = ExtendedSchema.withExtension(folder, EXTENSION);
    }

    private static Element<Html> tag(String name, Map<String, ?> attributes, Object... content) {
        return Elements.create(Html.class, name, attributes, content);
    }

    private static String strictly(Element<Html> element) {
        return CheckedPage.of(schema, element, RenderSettings.STRICT).string();
    }

    private static String leniently(Element<Html> element) {
        return CheckedPage.of(schema, element, RenderSettings.reportingTo(problem -> {}))
                .string();
    }

    @Test
    void anUnsafeNameIsRefusedBeforeAnythingIsWritten() {
        for (Element<Html> unsafe : List.of(
                tag("b", Map.of("any-a onload", "go()")),
                tag("B onload=go()", Map.of()),
                tag("SCRIPT", Map.of(), "go()"))) {
            Element<Html> page = tag("div", Map.of(), "x".repeat(1 << 20), unsafe);
            ByteArrayOutputStream stream = new ByteArrayOutputStream();

            assertThatThrownBy(() -> schema.provider().render(schema, page, "", stream))
                    .hasMessageContaining("[unsafe-name]");
            assertThatThrownBy(() -> leniently(page)).hasMessageContaining("[unsafe-name]");
            assertThat(stream.toString(UTF_8)).isEmpty();
        }
    }

    @Test
    void aTraitThatLacksAWordDoesNotFailHalfWay() {
        assertThat(strictly(tag("b", Map.of("lit", false)))).isEqualTo("<b lit=\"false\"></b>");
    }

    @Test
    void dataThatWouldBeScriptIsRefusedOrLeftOut() {
        for (Object script : List.of("click[go()]", List.of("click", "[go()]"))) {
            assertThatThrownBy(() -> strictly(tag("b", Map.of("trigger", script))))
                    .hasMessageContaining("could run as script [untrusted-value]");
            assertThat(leniently(tag("b", Map.of("trigger", script)))).isEqualTo("<b></b>");
        }
        assertThat(strictly(tag("b", Map.of("trigger", "click")))).isEqualTo("<b trigger=\"click\"></b>");
        assertThat(strictly(tag("b", Map.of("trigger", Trusted.of("a[b]"))))).isEqualTo("<b trigger=\"a[b]\"></b>");
    }

    @Test
    void dataCannotEndAConditionalComment() {
        String end = "-->";
        Element<Html> content = tag("b", Map.of("title", end), end, tag("v:fill", Map.of()));

        assertThat(strictly(tag("if", Map.of("test", Trusted.of("mso & $1")), content)))
                .isEqualTo("<!--[if mso & $1]><b title=\"--&gt;\">--&gt;<v:fill/></b><![endif]-->");
        assertThat(leniently(tag("if", Map.of("test", end)))).isEqualTo("<!--[if ]><![endif]-->");
    }

    @Test
    void rulesLookThroughAConditionalComment() {
        Element<Html> comment = tag("if", Map.of(), tag("meta", Map.of("charset", "utf-8")), tag("style", Map.of()));

        assertThat(strictly(tag("head", Map.of(), tag("title", Map.of(), "t"), comment)))
                .contains("<meta");
        assertThatThrownBy(() -> strictly(tag("div", Map.of(), comment))).hasMessageContaining("Put it in <head>");
    }

    @Test
    void aBoundAttributeStandsInForThePlainOne() {
        Element<Html> bound = tag(
                "p",
                Map.of(),
                tag("img", Map.of(":src", "a", ":alt", "b")),
                tag("a", Map.of(":href", "a", "target", "_top")),
                tag("input", Map.of(":type", "a", "checked", true)),
                tag("meter", Map.of(":value", "a")),
                tag("b", Map.of("role", "checkbox", ":aria-checked", "a")));

        assertThat(strictly(bound)).contains(":src=\"a\"");
        assertThatThrownBy(() -> strictly(tag("img", Map.of(":src", "a"))))
                .hasMessageContaining("needs the attribute 'alt'");
    }

    @Test
    void aCategoryTurnsARuleOff() {
        for (Element<Html> element :
                List.of(tag("div", Map.of(), "x", tag("style", Map.of())), tag("meta", Map.of("name", "a")))) {
            assertThat(strictly(element)).isNotEmpty();
            assertThat(Html.check(element)).hasSize(1);
        }
    }

    @Test
    void contentThatAScriptFillsInMayBeMissing() {
        assertThat(strictly(tag("select", Map.of(), tag("option", Map.of("text-from", "a")))))
                .contains("<option");
        assertThatThrownBy(() -> strictly(tag("select", Map.of(), tag("option", Map.of()))))
                .hasMessageContaining("[missing-child]");
    }
}
