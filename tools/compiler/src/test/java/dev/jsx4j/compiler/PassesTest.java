package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls are planned from declarations where that is enough, and otherwise from a pass of javac over drafts. */
class PassesTest {
    private static final String MEMBERS = """
            static String name = "Ada"; static Integer boxed = 2;
            record Card(String title, int stars, @Nullable Element<Memo> children) implements Component<Memo> {
                public Element<Memo> render() { return <para>{title}{children}</para>; }
            }
            record Pair<T>(T first, Function<T, String> show) implements Component<Memo> {
                public Element<Memo> render() { return <>{show.apply(first)}</>; }
            }
            static Element<Memo> Badge(String label) { return <strong>{label}</strong>; }
            """;

    /** A spread is never planned from declarations, and nor is the rest of its file. */
    private static final String SPREAD = "; } Object other(Card card) { return <Card {...card}/>";

    private static final SourceFile PLAIN = SourceFile.of("Plain.jvx", "class Plain { Object gap = <gap/>; }");

    private static Compilation check(String markup) {
        return Page.COMPILER.check(List.of(Page.of(markup).with(MEMBERS).source(), PLAIN));
    }

    /** A file without components is settled by the first pass, and keeps its tree only if that is the last too. */
    private static boolean tookOnePass(Compilation compilation) {
        return compilation.file(PLAIN).tree().isPresent();
    }

    private static String javaOfMarkup(Compilation compilation) {
        return compilation.files().get(0).java().lines().toList().get(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Card title={name} stars={1}><Badge label=\"new\"/></Card>",
                "<memo>{each(List.of(1), i -> <Card stars={i + 1} title={name}/>)}</memo>",
                "<Memo.Stamp text={name}/>",
                "<Pair first={name} show={text -> text.trim()}/>",
                "<para><Card titel=\"a\" stars={1}/></para>",
                "<Card title={boxed} stars={1}/>"
            })
    void onePassGivesWhatDraftsGive(String markup) {
        assertThat(tookOnePass(assertSameFromDrafts(markup))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Card title={name} stars={boxed}/>",
                "<Card title={name} stars={name}/>",
                "<Pair show={text -> text.trim()} first={name}/>"
            })
    void aValuesTypeCanStillChangeThePlan(String markup) {
        assertThat(tookOnePass(assertSameFromDrafts(markup))).isFalse();
    }

    private static Compilation assertSameFromDrafts(String markup) {
        Compilation foreseen = check(markup + "\n");
        Compilation drafted = check(markup + "\n" + SPREAD);

        assertThat(tookOnePass(drafted)).isFalse();
        assertThat(javaOfMarkup(foreseen)).isEqualTo(javaOfMarkup(drafted));
        assertThat(Page.errors(foreseen)).isEqualTo(Page.errors(drafted));
        return foreseen;
    }

    @Test
    void aLocalRecordHidesTheMemberOfItsName() {
        String local = "record Card(int stars, String title) implements Component<Memo> {"
                + " public Element<Memo> render() { return <>local {title}</>; } }";

        assertThat(Page.of("switch (0) { default -> { " + local + " yield <Card title=\"a\" stars={1}/>; } }")
                        .with(MEMBERS)
                        .render())
                .isEqualTo("local a");
    }

    @Test
    void aMethodOfAnAnonymousClassHidesTheMemberOfItsName() {
        String anonymous = "new Object() { static Element<Memo> Badge(int n) { return <>inner {n}</>; }"
                + " Element<Memo> get() { return <Badge n={1}/>; } }.get()";

        assertThat(Page.of(anonymous).with(MEMBERS).render()).isEqualTo("inner 1");
    }

    @Test
    void aLaterPassStillSeesEveryClassOfASettledFile() {
        SourceFile settled = SourceFile.of("Names.jvx", "class Names {} class Second { static Integer stars; }");
        SourceFile page = Page.of("<Card title=\"a\" stars={Second.stars}/>")
                .with(MEMBERS)
                .source();

        Compilation compilation = Page.COMPILER.check(List.of(settled, page));

        assertThat(compilation.file(settled).tree()).isEmpty();
        assertThat(compilation.diagnostics()).isEmpty();
    }
}
