package dev.jsx4j.internal.element;

import static dev.jsx4j.memo.Templates.memo;
import static dev.jsx4j.memo.Templates.renderErrors;
import static dev.jsx4j.memo.Templates.shape;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Component;
import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.memo.Memo;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A template such as {@code <Card/>} is one hole with a component in it. */
class LoneComponentTest {
    @Test
    void itIsJustWhatTheComponentRenders() {
        Element<Memo> para = memo("<para>{}</para>", "Tea");

        assertThat(memo("{}", rendering(para))).isSameAs(para);
    }

    @Test
    void itRendersAsItWouldWithTheComponentInAList() {
        for (Element<Memo> rendered : List.<Element<Memo>>of(
                memo("<para>{}</para>", "Tea"),
                memo("{}", "Tea"),
                memo("{}", (Object) null),
                memo("{}", rendering(memo("<para/><para/>"))),
                Elements.each(List.of("a", "b"), text -> memo("<para>{}</para>", text)),
                Elements.create(Memo.class, "para", Map.of(), "Tea"))) {
            assertThat(Memo.render(memo("{}", rendering(rendered))))
                    .isEqualTo(Memo.render(memo("{}", List.of(rendering(rendered)))));
        }
    }

    @Test
    void itLendsItsLineToMarkupThatHasNone() {
        Element<Memo> unknown = Elements.create(Memo.class, "parra", Map.of());

        assertThat(renderErrors(memo("{}", rendering(unknown)))).startsWith("T.jvx:1:1: ");
    }

    @Test
    void itKeepsItsClassLoaderAroundAComponentFromAnother() throws Exception {
        try (URLClassLoader application = new URLClassLoader(new URL[0])) {
            Shape call = new Shape(Memo.class, application, shape("{}").parts());

            FilledShape<Memo> page = ElementMaker.fill(call, new Object[] {rendering(memo("<para/>"))});

            assertThat(page.origin()).isSameAs(application);
        }
    }

    private static Component<Memo> rendering(Element<Memo> element) {
        return () -> element;
    }
}
