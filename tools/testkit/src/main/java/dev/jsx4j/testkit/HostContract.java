package dev.jsx4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.JsonTrees;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.spi.Attribute;
import dev.jsx4j.spi.Importer;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Checker;
import dev.jsx4j.tooling.Vocabulary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;

/**
 * Tests that a host does all that jsx4j's tools rely on. Extend it in a JUnit 5 test, and supply one sample document:
 *
 * <pre>{@code
 * class MemoContractTest extends HostContract<Memo> {
 *     MemoContractTest() {
 *         super(Memo.class);
 *     }
 *
 *     protected Element<Memo> sample(String text) {
 *         return <memo><para>{text}</para></memo>;
 *     }
 * }
 * }</pre>
 *
 * <p>Later releases may add tests.
 *
 * @param <H> the host's class
 */
public abstract class HostContract<H> {
    private static final String TEXT = "First sample";
    private static final String NO_SUCH_TAG = "nosuchtag";
    private static final int THREADS = 4;
    private static final int RENDERS = 64;

    private final Class<H> host;

    /** Tests {@code host}. */
    protected HostContract(Class<H> host) {
        TestClasspath.requireNoModulePath();
        this.host = host;
    }

    /**
     * Returns a whole, valid document that shows {@code text} as data. It must have one root element and no handlers,
     * and the more kinds of element it has, the more is tested.
     */
    protected abstract Element<H> sample(String text);

    @Test
    final void theProviderIsFoundOnTheClasspath() {
        long providers = Schema.discover(host.getClassLoader()).stream()
                .filter(schema -> schema.provider().host() == host)
                .count();
        assertEquals(1, providers, "Providers of " + host.getName() + " in META-INF/services");
    }

    @Test
    final void aModuleDeclaresTheProviderToo() throws IOException {
        Class<?> provider = schema().provider().getClass();
        Optional<Path> location = TestClasspath.locationOf(provider);
        if (location.isPresent()) {
            ModuleCheck.assertProvides(location.get(), provider.getName());
        }
    }

    @Test
    final void theSchemaIsValid() {
        Vocabulary.of(schema()).validate();
        for (Problem warning : Checker.of(schema()).schemaWarnings()) {
            System.getLogger(HostContract.class.getName()).log(System.Logger.Level.WARNING, warning.toString());
        }
    }

    @Test
    final void theJavaTypesThatTheSchemaNamesExist() {
        Templates.of(host)
                .assertAccepted(schema().definitions().stream()
                        .flatMap(element -> element.attributes().stream())
                        .map(Attribute::javaType)
                        .filter(Objects::nonNull)
                        .distinct()
                        .map(type -> "{ " + type + " value; }\n")
                        .collect(Collectors.joining("", "class JavaTypes {\n", "}")));
    }

    @Test
    final void theCompilerRefusesAnUnknownTag() {
        Templates.of(host).assertRefused("<" + NO_SUCH_TAG + "/>", Codes.UNKNOWN_ELEMENT);
    }

    @Test
    final void dataReachesTheOutput() throws IOException {
        assertFalse(Arrays.equals(render(sample(TEXT)), render(sample("Other"))), "Two texts gave the same output");
    }

    @Test
    final void theRendererRefusesAnUnknownTagAndWritesNothing() {
        assertRefused(
                Elements.fragment(sample(TEXT), Elements.create(host, NO_SUCH_TAG, Map.of())), Codes.UNKNOWN_ELEMENT);
    }

    @Test
    final void theRendererRefusesAnotherHostsElement() {
        assertRefused(Elements.create(HostContract.class, NO_SUCH_TAG, Map.of()), Codes.WRONG_HOST);
    }

    @Test
    final void aJsonTreeRendersAsItsElementDoes() throws IOException {
        assertArrayEquals(render(sample(TEXT)), render(sampleAsTree()));
    }

    @Test
    final void attributesThatThePlanDoesNotKnowAreWrittenToo() throws IOException {
        Element<H> tree = sampleAsTree();
        assertArrayEquals(
                render(tree),
                render(LateAttributes.of(schema(), tree)),
                "The output differs where Plan.Tag.bindings() is null. Call bindings(markup) there");
    }

    @Test
    final void rendersOnManyThreadsDoNotMix() throws Exception {
        List<Callable<byte[]>> renders = new ArrayList<>();
        for (int i = 0; i < RENDERS; i++) {
            Element<H> element = sample(TEXT + " " + i);
            renders.add(() -> render(element));
        }
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            List<Future<byte[]>> together = threads.invokeAll(renders);
            for (int i = 0; i < RENDERS; i++) {
                assertArrayEquals(renders.get(i).call(), together.get(i).get(), "An element gave two outputs");
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    @ResourceLock(Resources.LOCALE)
    final void theOutputDoesNotDependOnTheLocale() throws IOException {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.ROOT);
            byte[] expected = render(sample(TEXT));
            // One has a dotless i and a decimal comma, the other has digits of its own.
            for (String language : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertArrayEquals(expected, render(sample(TEXT)), "The output differs in " + language);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    final void anImporterLosesNothing() throws IOException {
        Optional<Importer> importer = schema().provider().importer();
        if (importer.isPresent()) {
            String payload = new String(render(sample(TEXT)), UTF_8);
            assertEquals(payload, new String(render(importer.get().read(schema(), payload, "sample")), UTF_8));
        }
    }

    private Element<H> sampleAsTree() {
        JsonTrees<H> trees = JsonTrees.of(host).trusted();
        return trees.read(trees.write(sample(TEXT)));
    }

    private void assertRefused(Element<?> element, String code) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MarkupException refusal =
                assertThrows(MarkupException.class, () -> schema().provider().render(schema(), element, "", out));
        assertTrue(
                refusal.problems().stream().anyMatch(problem -> problem.code().equals(code)),
                "Expected " + code + " in: " + refusal.getMessage());
        assertEquals("", out.toString(UTF_8), "Output of a refused element");
    }

    private byte[] render(Element<?> element) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("The provider closed a stream that belongs to its caller");
            }
        };
        schema().provider().render(schema(), element, "", out);
        return out.toByteArray();
    }

    private Schema schema() {
        return Schema.of(host);
    }
}
