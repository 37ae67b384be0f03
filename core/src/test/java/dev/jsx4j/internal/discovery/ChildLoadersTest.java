package dev.jsx4j.internal.discovery;

import static dev.jsx4j.memo.Variants.outcome;
import static dev.jsx4j.memo.Variants.writeExtension;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.internal.check.LoadedSchema;
import dev.jsx4j.internal.element.FilledShape;
import dev.jsx4j.internal.element.ShapeCodec;
import dev.jsx4j.memo.Memo;
import dev.jsx4j.memo.Templates;
import dev.jsx4j.runtime.TemplateV1;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChildLoadersTest {
    private static final Schema SCHEMA = Schema.of(Memo.class);

    @TempDir
    Path folder;

    /** What a compiled template does. Each application gets a copy of this class in its own loader. */
    public static final class Page implements Function<String, Element<Memo>> {
        @Override
        public Element<Memo> apply(String encodedShape) {
            return TemplateV1.of(Memo.class, encodedShape).fill();
        }
    }

    /** An application in a container, with an extension that adds one attribute. */
    private static final class Application extends URLClassLoader {
        Application(Path classes, String attribute) throws IOException {
            super(new URL[] {Files.createDirectories(classes).toUri().toURL()}, Memo.class.getClassLoader());
            writeExtension(classes, "memo.json", "'attributeGroups': {'common': {'" + attribute + "': {}}}");
        }

        @SuppressWarnings("unchecked")
        Element<Memo> page(String markup) throws Exception {
            try (InputStream in = Page.class.getResourceAsStream("ChildLoadersTest$Page.class")) {
                byte[] code = in.readAllBytes();
                Class<?> page = defineClass(Page.class.getName(), code, 0, code.length);
                return ((Function<String, Element<Memo>>) page.getConstructor().newInstance())
                        .apply(ShapeCodec.encode(Templates.shape(markup), "T.jvx"));
            }
        }
    }

    private static String outcomeUnder(ClassLoader context, Element<Memo> element) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(context);
        try {
            return outcome(SCHEMA, element);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Test
    void aTemplateGetsTheExtensionsOfItsOwnLoaderOnAnyThread() throws Exception {
        try (Application shop = new Application(folder.resolve("shop"), "price");
                Application blog = new Application(folder.resolve("blog"), "author")) {
            Element<Memo> page = shop.page("<para price=1/>");

            assertThat(outcome(SCHEMA, page)).isEqualTo("para{price=1}");
            assertThat(outcome(SCHEMA, Elements.fragment(page, page))).isEqualTo("para{price=1},para{price=1}");
            assertThat(outcomeUnder(blog, page)).isEqualTo("para{price=1}");
            assertThat(outcome(SCHEMA, blog.page("<para price=1/>"))).isEqualTo("[unknown-attribute]");
        }
    }

    @Test
    void anElementFromPlainJavaGetsThoseOfTheContextLoader() throws Exception {
        Element<Memo> element = Elements.create(Memo.class, "para", Map.of("price", 1));
        try (Application shop = new Application(folder, "price")) {
            assertThat(outcomeUnder(shop, element)).isEqualTo("para{price=1}");
        }
        assertThat(outcome(SCHEMA, element)).isEqualTo("[unknown-attribute]");
        assertThat(outcomeUnder(null, element)).isEqualTo("[unknown-attribute]");
    }

    @Test
    void aRestartedApplicationIsReadAnewAndTheOldOneCanBeCollected() throws Exception {
        WeakReference<ClassLoader> old = runOnce("price");
        runOnce("cost");

        for (int round = 0; round < 20 && !old.refersTo(null); round++) {
            System.gc();
        }
        assertThat(old.get()).isNull();
    }

    @Test
    void anEditedExtensionIsSeenThoughTheHostsOwnLoaderHasItsFolderToo() throws Exception {
        try (Application base = new Application(folder, "price")) {
            LoadedSchema beforeEdit = Discovery.load(new Memo(), base);
            ChildLoaders children = new ChildLoaders(base);
            try (Application restarted = new Application(folder, "cost")) {
                Element<Memo> page = restarted.page("<para cost=1/>");

                assertThat(outcome(children.schemaFor((FilledShape<?>) page, beforeEdit), page))
                        .isEqualTo("para{cost=1}");
            }
        }
    }

    private WeakReference<ClassLoader> runOnce(String attribute) throws Exception {
        try (Application application = new Application(folder, attribute)) {
            assertThat(outcome(SCHEMA, application.page("<para " + attribute + "=1/>")))
                    .isEqualTo("para{" + attribute + "=1}");
            assertThat(outcomeUnder(application, Elements.create(Memo.class, "para", Map.of(attribute, 1))))
                    .isEqualTo("para{" + attribute + "=1}");
            return new WeakReference<>(application);
        }
    }
}
