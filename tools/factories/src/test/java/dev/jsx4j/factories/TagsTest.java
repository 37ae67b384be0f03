package dev.jsx4j.factories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.Element;
import dev.jsx4j.MarkupException;
import dev.jsx4j.factories.memo.Memo;
import dev.jsx4j.spi.AttributesOf;
import dev.jsx4j.spi.EscapeHatch;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uses the generated class as an application would: through javac. */
class TagsTest {
    @TempDir
    static Path folder;

    private static URLClassLoader loader;
    private static int uses;

    @BeforeAll
    static void generatedSourceCompilesWithoutAWarning() throws Exception {
        List<Path> sources =
                Factories.generate(List.of(Path.of(new Memo().schemaFile().toURI())), folder);
        assertThat(Javac.compileStrictly(sources.get(0), folder)).isEmpty();
        loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, TagsTest.class.getClassLoader());
    }

    @AfterAll
    static void closeLoader() throws IOException {
        loader.close();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            memo().with(heading(1).with("Hi"), para().with("a").with(switch_())) => memo[heading{level=1}[Hi], para[a, switch]]
            para().class_("x").maxWidth(2.5).wide(true) => para{class=x, max-width=2.5, wide=true}
            para().maxWidth("1em").tone(Tags.Tone.VERY_LOUD) => para{max-width=1em, tone=very-loud}
            para().overflow(Tags.Overflow.CLIP) => para{overflow=clip}
            para().class_("x").class_(null).with((String) null) => para
            para().due(java.time.LocalDate.of(2026, 1, 2)) => para{due=2026-01-02}
            para().hints(List.of(Tags.ParaHints.SOFT, "other")) => para{hints=[soft, other]}
            para().with(para().with("a").toString()) => para[<para>a</para>]
            para().tones(List.of(Tags.Tone.CALM)).extra(Map.of("k", 1)) => para{tones=[calm], extra={k=1}}
            link(java.net.URI.create("/x")).with(link("/y")) => link{to=/x}[link{to=/y}]
            list().marker(Tags.ListMarker.A_).with(listHeading().short_(true).with("t")).with(List.of(item())) => list{marker=A}[heading{short=true}[t], item]
            macro().source(Trusted.of("s")).with(Trusted.of("go")) => macro{source=s}[go]
            para().withAttribute("x-size", "l").withAttribute("owner", "Ada") => para{x-size=l, owner=Ada}
            para().with(widget("my-clock"), asIs().with("<"), object()) => para[my-clock, as-is[<], object]
            memo().withAny(Elements.each(List.of("a", "b"), text -> para().with(text))) => memo[para[a], para[b]]
            memo().withAny((Component<Memo>) () -> para()) => memo[para]
            Elements.create(Memo.class, "memo", Map.of(), para()) => memo[para]
            """)
    void aBuilderIsAnElement(String expression, String expected) throws Exception {
        assertThat(render("return " + expression + ";")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            memo().wide(true) => no such name
            para().wide(Tags.ParaWide.WIDE) => no such name
            heading() => wrong argument
            para().tone("calm") => wrong argument
            list().with(para()) => wrong argument
            list().with(heading(1)) => wrong argument
            list().with("text") => wrong argument
            switch_().with("text") => no such name
            para().onclick("data") => wrong argument
            para().labels(List.of(1)) => wrong argument
            para().onOpen(text -> text) => wrong argument
            macro().with("data") => wrong argument
            macro().source("data") => wrong argument
            macro().withAny(Elements.fragment("data")) => no such name
            memo().withAny(Elements.create(String.class, "para", Map.of())) => wrong argument
            """)
    void javacRefusesWhatTypesCanSay(String expression, String error) throws IOException {
        String expected = error.equals("no such name") ? "cant.resolve" : "(cant.apply|prob.found)";
        assertThat(compile("return " + expression + ";"))
                .first()
                .asString()
                .containsPattern("^compiler.err." + expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            heading(4).with("a") => invalid-value
            list() => missing-child
            list().withAny(para()) => misplaced-element
            memo().with(para(), heading(1).with("a")) => child-order
            para().withAttribute("onclick", "data") => untrusted-value
            para().withAttribute("nope", 1) => unknown-attribute
            """)
    void theRestIsCheckedAsMarkupIs(String expression, String code) {
        assertThatThrownBy(() -> render("return " + expression + ";"))
                .isInstanceOf(MarkupException.class)
                .hasMessageContaining("[" + code + "]");
    }

    @ParameterizedTest
    @CsvSource({"para", "as-is"})
    void anOpenFamilyMakesNoOtherElement(String tag) {
        assertThatThrownBy(() -> render("return widget(\"" + tag + "\");")).hasMessage("""
                <%s> is not of this family of elements [unknown-element]
                  Its tag must match ^[a-z]+-[a-z]+$ and have no factory of its own.""", tag);
    }

    @Test
    void aBuilderNeverChanges() throws Exception {
        assertThat(render("""
                var labels = new ArrayList<>(List.of("a"));
                Tags.ParaChild[] children = {switch_()};
                var shared = para().labels(labels).with(children);
                labels.clear();
                children[0] = object();
                return Elements.fragment(shared.wide(true).with("x"), shared);
                """)).isEqualTo("para{labels=[a], wide=true}[switch, x]para{labels=[a]}[switch]");
    }

    @Test
    void aLongChainNeedsNoStack() throws Exception {
        assertThat(render("""
                var list = list();
                for (int i = 0; i < 50_000; i++) list = list.with(item());
                return list;
                """)).hasSize("list[]".length() + 50_000 * "item, ".length() - 2);
    }

    @Test
    void onlyTheFactoryOfARawElementIsAnEscapeHatch() throws Exception {
        assertThat(loader.loadClass("dev.jsx4j.factories.memo.Tags").getMethods())
                .filteredOn(method -> method.isAnnotationPresent(EscapeHatch.class))
                .extracting(Method::getName)
                .containsExactly("asIs");
    }

    @Test
    void anAttributeTypeNamesItsDefinition() throws Exception {
        Class<?> attributes = loader.loadClass("dev.jsx4j.factories.memo.Tags$ListHeading$Attributes");
        assertThat(attributes.getAnnotation(AttributesOf.class).value()).isEqualTo("list-heading");
        assertThat(render("return Elements.create(Memo.class, \"para\","
                        + " new Tags.Para.Attributes(Map.of(\"wide\", true)).asMap());"))
                .isEqualTo("para{wide=true}");
    }

    private static String render(String body) throws Exception {
        assertThat(compile(body)).isEmpty();
        Supplier<?> use =
                (Supplier<?>) loader.loadClass("Use" + uses).getConstructor().newInstance();
        return Memo.text((Element<?>) use.get());
    }

    private static List<String> compile(String body) throws IOException {
        String name = "Use" + ++uses;
        return Javac.compile(Files.writeString(folder.resolve(name + ".java"), """
                import static dev.jsx4j.factories.memo.Tags.*;
                import dev.jsx4j.*;
                import dev.jsx4j.factories.memo.Memo;
                import dev.jsx4j.factories.memo.Tags;
                import java.util.ArrayList;
                import java.util.List;
                import java.util.Map;

                public class %s implements java.util.function.Supplier<Element<Memo>> {
                    public Element<Memo> get() { %s }
                }
                """.formatted(name, body)), folder);
    }
}
