package dev.jsx4j.integration.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.html.Html;
import dev.jsx4j.html.Tags;
import dev.jsx4j.slack.Slack;
import dev.jsx4j.testkit.Templates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundledFactoriesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " but not ", textBlock = """
            html.Tags.a().href("/x") but not html.Tags.div().href("/x")
            html.Tags.ul().with(dev.jsx4j.html.Tags.li()) but not html.Tags.ul().with(dev.jsx4j.html.Tags.p())
            html.Tags.script().with(dev.jsx4j.Trusted.of("go()")) but not html.Tags.script().with("go()")
            html.Tags.p().onclick(dev.jsx4j.Trusted.of("go()")) but not html.Tags.p().onclick("go()")
            slack.Tags.actions().with(dev.jsx4j.slack.Tags.button()) but not slack.Tags.actions().with(dev.jsx4j.slack.Tags.header())
            nativeui.Tags.button("Go").onPress(() -> {}) but not nativeui.Tags.button().onPress(() -> {})
            """)
    void javacTellsRightFromWrong(String right, String wrong) {
        String source = "class Use {\nObject right = dev.jsx4j.%s;\nObject wrong = dev.jsx4j.%s;\n}";
        // Errors come in the order of their lines.
        assertThat(Templates.of(Slack.class)
                        .assertRefused(source.formatted(right, wrong), "java-error")
                        .location()
                        .line())
                .isEqualTo(3);
    }

    @Test
    void factoriesAndMarkupMix() {
        var item = Templates.of(Html.class).element("<li>{dev.jsx4j.html.Tags.a().href(\"/x\").with(\"a<b\")}</li>");
        assertThat(Html.string(Tags.ul().class_("menu").withAny(item)))
                .isEqualTo("<ul class=\"menu\"><li><a href=\"/x\">a&lt;b</a></li></ul>");
    }

    @Test
    void aFactorysValuesAreData() {
        assertThat(Html.string(Tags.a().href("javascript:go()"))).doesNotContain("javascript");
    }

    @Test
    void openFamiliesAndSharedTagsHaveAWayIn() {
        assertThat(Html.string(Tags.customElement("my-clock")
                        .withAttribute("data-zone", 7)
                        .with(Tags.svg().with(Tags.svgA()))))
                .isEqualTo("<my-clock data-zone=\"7\"><svg><a></a></svg></my-clock>");
    }
}
