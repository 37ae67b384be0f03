package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.SourceFile;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodTagsTest {
    private static final String METHODS = """
            static Element<Memo> Badge(String tone, int count) { return <link to={tone}>{count}</link>; }
            static Element<Memo> Box(Optional<String> id, @Nullable String title, Element<Memo> children) {
                return <para id={id}>{title}{children}</para>;
            }
            static <T> Element<Memo> Rows(Function<T, Element<Memo>> row, List<T> items) { return each(items, row); }
            static Element<Memo> Fancy(String tone, Memo.KnobAttributes rest) { return <knob id={tone} {...rest}/>; }
            static Element<Memo> Down(int n) { return n == 0 ? <>go</> : <Down n={n - 1}/>; }
            static <H> Element<H> Show(boolean when, Supplier<Element<H>> children) {
                return when ? children.get() : Elements.fragment();
            }
            static final class Ui { static Element<Memo> Rule() { return <gap/>; } }
            record Props(String tone, int count, long unused) {}
            """;

    private static Page page(String markup) {
        return Page.of(markup).with(METHODS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <Badge count={3} tone="ok"/>                                   | link[to=ok](3)
            <Box>a <gap/></Box>                                            | para(a gap())
            <Box id="i" title="t"><Ui.Rule/></Box>                         | para[id=i](tgap())
            <Rows items={List.of("ab")} row={s -> <>{s.length()}</>}/>     | 2
            <Rows<String> items={List.of()} row={s -> <>{s.length()}</>}/> | ``
            <Badge {...new Props("a", 1, 2)} count={5}/>                   | link[to=a](5)
            <Badge {...Map.of("tone", "m", "count", 7)}/>                  | link[to=m](7)
            <Fancy tone="hot" kind="push" macro="run"/>                    | knob[id=hot, kind=push, macro=run]()
            <Down n={500}/>                                                | go
            <para><Show when={false}>{1 / "".length()}</Show><Show when>b</Show></para> | para(b)
            """)
    void takeAttributesUnderARecordsRules(String markup, String output) {
        assertThat(page(markup).render()).isEqualTo(output);
    }

    @Test
    void evaluateTheirAttributesInTheOrderWrittenAndMayUseLocalsThatChange() {
        Page page = page("loop()").with("""
                static Element<Memo> loop() {
                    List<Element<Memo>> all = new ArrayList<>();
                    for (int i = 0; i < 3; ) all.add(<Badge count={i++} tone={"t" + i++}/>);
                    List<String> names = List.of("x"); names = List.of("y");
                    return <>{all}<Rows items={names} row={name -> <>{name.toUpperCase()}</>}/></>;
                }""");

        assertThat(page.render()).isEqualTo("link[to=t1](0)link[to=t3](2)Y");
    }

    @Test
    void reportWrongAttributesAsRecordsDo() {
        assertThat(page("<><Badge tnoe=\"a\" count=\"1\"/><Box title={1}/><Ui.Rule>a</Ui.Rule></>")
                        .errors())
                .isEqualTo("""
                2:10 unknown-attribute: <Badge> has no attribute 'tnoe'. Did you mean 'tone'?
                2:25 attribute-type: 'count' of <Badge> must be an int, but is a String
                2:31 missing-attribute: <Box> needs content, its 'children'. Give it, or declare it @Nullable or Optional.
                2:42 attribute-type: 'title' of <Box> must be a String, but is an int
                2:55 component-content: <Ui.Rule> takes no content. To take it, give its method a parameter 'children'.""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <Bagde/>   |                                                     | unknown-component | Did you mean 'Badge'?
            <Ui.Rul/>  |                                                     | unknown-component | Did you mean 'Ui.Rule'?
            <Own/>     | Element<Memo> Own() { return <gap/>; }              | not-a-component   | is not a static method
            <Word/>    | static String Word() { return null; }               | not-a-component   | returns an Element<Memo>
            <Thread/>  | static Element<Memo> Thread() { return <gap/>; }    | not-a-component   | java.lang.Thread wins over the method
            <Other/>   | static Element<String> Other() { return null; }     | wrong-host        | this file's host is Memo
            <Two a={1}/> | static Element<Memo> Two(int a) { return null; } static Element<Memo> Two(long a) { return null; } | not-a-component | equally well
            """)
    void thatCannotBeTagsSayWhy(String markup, String members, String code, String words) {
        assertThat(page(markup).with(members == null ? "" : members).errors())
                .startsWith("2:2 " + code)
                .contains(words)
                .hasLineCount(1);
    }

    @Test
    void areSeenThroughLikeRecords() {
        assertThat(page("<para><Box>a</Box></para>").errors())
                .startsWith("2:8 misplaced-element: <Box> renders <para>");
        assertThat(page("<Box><Show when><para/></Show></Box>").errors()).contains("misplaced-element");
    }

    @Test
    void loseToATypeOfTheSameName() {
        Page page = page("<Twin/>").with("""
                static Element<Memo> Twin() { return <>method</>; }
                record Twin() implements Component<Memo> { public Element<Memo> render() { return <>record</>; } }""");

        assertThat(page.render()).isEqualTo("record");
    }

    @Test
    void areChosenAmongOverloadsByTheNamesOfTheAttributes() {
        Page page = page("<><Badge tone=\"a\"/><Badge tone=\"b\" count={2}/></>")
                .with("static Element<Memo> Badge(String tone) { return <Badge tone={tone} count={0}/>; }");

        assertThat(page.render()).isEqualTo("link[to=a](0)link[to=b](2)");
    }

    @Test
    void areNamedWhenTheyRecurseWithoutEndOrReturnNull() {
        assertThatThrownBy(() -> page("<Down n={-1}/>").render())
                .hasMessageContaining("the component Down")
                .hasMessageContaining("[endless-component]");
        assertThatThrownBy(() -> page("<None/>")
                        .with("static Element<Memo> None() { return null; }")
                        .render())
                .hasMessageStartingWith("Page.jvx:2:2: None() returned null [null-component]");
    }

    @Test
    void keepTheirNamesAndNullnessInAClassFileWithNoDebugInformation(@TempDir Path classes) throws IOException {
        SourceFile library = SourceFile.of("Kit.jvx", """
                package kit; import com.acme.memo.Memo; import dev.jsx4j.Element;
                public class Kit {
                    /** A tag. */
                    @Deprecated(since = "1") public static Element<Memo> Chip(String text, @org.jspecify.annotations.Nullable String id) {
                        return <para id={id}>{text}</para>;
                    }
                }""");
        String java = Page.COMPILER.check(List.of(library)).files().get(0).java();
        String plain =
                "package kit; public class Plain { public static dev.jsx4j.Element<com.acme.memo.Memo> Bare(int n) { return null; } }";
        PlainJavac.compile(classes, Map.of("Kit", java, "Plain", plain));

        List<Path> classpath = new ArrayList<>(Page.CLASSPATH);
        classpath.add(classes);
        try (TemplateCompiler user = Page.builder().classpath(classpath).build();
                URLClassLoader kit = new URLClassLoader(
                        new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            SourceFile page = Page.of("<><kit.Kit.Chip text=\"a\"/><Chip text=\"b\" id=\"i\"/></>")
                    .source();
            Compilation compiled =
                    user.compile(List.of(SourceFile.of("Page.jvx", "import static kit.Kit.*; " + page.text())));
            assertThat(Page.errors(compiled)).isEmpty();
            assertThat(PlainJavac.render(compiled.classLoader(kit), "Page")).isEqualTo("para(a)para[id=i](b)");
            assertThat(Page.errors(user.check(
                            List.of(Page.of("<kit.Plain.Bare n={1}/>").source()))))
                    .contains("has no names for its parameters", "-parameters");
        }
    }
}
