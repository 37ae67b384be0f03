package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.MarkupException;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComponentsTest {
    private static String record(String header, String markup) {
        return "record " + header + " implements Component<Memo> { public Element<Memo> render() { return " + markup
                + "; } }";
    }

    private static Page page(String markup) {
        return Page.of(markup)
                .with(
                        "static String name = \"Ada\"; static String none = null; static int n = 0; record Props(String title, int stars, int more) {}")
                .with(record(
                        "Card(String title, Optional<Integer> stars, @Nullable Element<Memo> children)",
                        "<para id={title}>{stars}{children}</para>"));
    }

    private static Page withTable(String markup) {
        return page(markup)
                .with(record("Table<T>(List<T> rows, Function<T, Element<Memo>> cell)", "<>{each(rows, cell)}</>"));
    }

    @Test
    void attributesAreRecordComponentsByName() {
        assertThat(
                        page("<><Card stars={3} title={name}><gap/>b</Card><Card title=\"t\" stars={Optional.of(1)}/><Card title=\"u\" stars={null}/></>")
                                .render())
                .isEqualTo("para[id=Ada](3gap()b)para[id=t](1)para[id=u]()");
    }

    @Test
    void attributesAreEvaluatedInTheOrderWritten() {
        assertThat(page("<Card stars={++n} title={\"t\" + ++n}>{++n}</Card>").render())
                .isEqualTo("para[id=t2](13)");
    }

    @Test
    void aMisspelledAttributeIsOneError() {
        assertThat(page("<Card titel=\"t\"/>").errors())
                .isEqualTo("2:7 unknown-attribute: <Card> has no attribute 'titel'. Did you mean 'title'?");
    }

    @Test
    void missingRepeatedAndMistypedAttributesAreRefused() {
        assertThat(
                        page("<><Card/>\n<Card title=\"a\" title=\"b\"/>\n<Card title={n} stars=\"3\"/>\n<Card title={null} size={x -> nope}/></>")
                                .errors()
                                .lines()
                                .limit(7))
                .containsExactly(
                        "2:4 missing-attribute: <Card> needs the attribute 'title'. Give it, or declare it @Nullable or Optional.",
                        "3:17 duplicate-attribute: <Card> has 'title' twice. Keep one.",
                        "4:14 attribute-type: 'title' of <Card> must be a String, but is an int",
                        "4:23 attribute-type: 'stars' of <Card> must be an Integer, but is a String",
                        "5:7 missing-attribute: <Card> needs the attribute 'title', but it is null",
                        "5:20 unknown-attribute: <Card> has no attribute 'size'. It takes title, stars, children.",
                        "5:31 java-error: cannot find symbol 'nope'. Did you mean 'none'?");
    }

    @Test
    void aRequiredAttributeThatTurnsOutNullIsRefusedWithItsPlace() {
        assertThatThrownBy(page("<Card title={none}/>")::render)
                .isInstanceOf(MarkupException.class)
                .hasMessage("""
                Page.jvx:2:2: 'title' of <Card> is required, but is null [missing-attribute]
                  Give it a value, or declare it @Nullable or Optional.""");
    }

    @Test
    void primitivesAreWidenedUnboxedAndAllChecked() {
        String pair = record("Pair(long a, double b)", "<>{a} {b}</>") + "static Integer one = 1, absent = null;";
        assertThat(page("<Pair b={1} a={one}/>").with(pair).render()).isEqualTo("1 1.0");
        assertThatThrownBy(page("<Pair a={absent} b={1}/>").with(pair)::render)
                .hasMessageContaining("'a' of <Pair> is required, but is null");
        assertThat(page("<Pair a=\"1\" b={name}/>").with(pair).errors()).isEqualTo("""
                2:9 attribute-type: 'a' of <Pair> must be a long, but is a String
                2:16 attribute-type: 'b' of <Pair> must be a double, but is a String""");
    }

    @Test
    void aComponentStandsInFieldsAndConstructorCalls() {
        Page page = page("<>{FIELD}{new Holder().element}</>").with("""
                static final Element<Memo> FIELD = <Card stars={n + 1} title={"" + n}>{each(List.of(1), i -> i + n)}</Card>;
                record Holder(Element<Memo> element) { Holder() { this(<Card stars={n + 2} title={"" + n}/>); } }""");
        assertThat(page.render()).isEqualTo("para[id=0](11)para[id=0](2)");
    }

    @Test
    void aComponentFromAClassFileKeepsItsNullableAttributes() {
        assertThat(page("<><Memo.Stamp text=\"a\"/><com.acme.memo.Memo.Stamp date=\"d\" text=\"b\"/></>")
                        .render())
                .isEqualTo("a/b/d");
    }

    @Test
    void aLocalRecordIsAComponent() {
        Page page = page("local()")
                .with("Element<Memo> local() { " + record("Local(long a, boolean b)", "<>{a}{b + \"\"}</>")
                        + " return <Local b a={1}/>; }");
        assertThat(page.render()).isEqualTo("1true");
    }

    @Test
    void aGenericRecordInfersItsTypesInAnyOrder() {
        assertThat(withTable("""
                <><Table rows={List.of("a")} cell={s -> <Card title={s.toUpperCase()}/>}/>
                <Table cell={p -> <Card {...p}/>} rows={List.of(new Props("b", 1, 0))}/>
                <Table<String> rows={List.of()} cell={s -> <>{s.trim()}</>}/></>""").render()).isEqualTo("para[id=A]()para[id=b](1)");
    }

    @Test
    void recordsAndMapsAreSpreadAndTheLastSettingWins() {
        assertThat(page("""
                <><Card stars={n} {...new Props("a", 1, 0)} title="b"/>
                <Card title="c" stars={2} {...Map.of("title", "d")}/></>""").render()).isEqualTo("para[id=b](1)para[id=d](2)");
    }

    @Test
    void aSpreadMapIsCheckedWhenItIsRead() {
        assertThatThrownBy(page("<Card {...Map.of(\"titel\", 1)}/>")::render)
                .hasMessage(
                        "Page.jvx:2:2: <Card> has no attribute 'titel' [unknown-attribute]\n  Did you mean 'title'?");
        assertThatThrownBy(page("<Card {...Map.of(\"title\", 1)}/>")::render)
                .hasMessage(
                        "Page.jvx:2:2: 'title' of <Card> must be a java.lang.String, but is a java.lang.Integer [invalid-value]");
        assertThatThrownBy(page("<Card {...Map.of()}/>")::render).hasMessageContaining("'title' of <Card> is required");
    }

    @Test
    void childrenCanBeText() {
        String label = record("Label(String children)", "<>{children.toUpperCase(Locale.ROOT)}</>");
        assertThat(page("<><Label>a</Label><Label>b {name} {n}</Label></>")
                        .with(label)
                        .render())
                .isEqualTo("AB ADA 0");
        assertThat(page("<><Label>{n > 0 ? <gap/> : name}</Label>\n<Label/></>")
                        .with(label)
                        .errors())
                .isEqualTo("""
                2:19 component-content: <Label> takes only text as content
                3:2 missing-attribute: <Label> needs content, its 'children'. Give it, or declare it @Nullable or Optional.""");
    }

    @Test
    void childrenCanBeAListOfElements() {
        String items =
                record("Items(List<Element<Memo>> children)", "<list>{each(children, c -> <item>{c}</item>)}</list>");
        assertThat(page("<><Items>a<gap/>{each(List.of(1, 2), i -> i)}{null}</Items><Items/></>")
                        .with(items)
                        .render())
                .isEqualTo("list(item(a)item(gap())item(1)item(2))list()");
    }

    @Test
    void childrenCanBeAListOfComponents() {
        String deck = record("Deck(List<Card> children)", "<>{each(children, Card::title)}</>");
        assertThat(page("<Deck><Card title=\"a\"/> <Card title=\"b\"/></Deck>")
                        .with(deck)
                        .render())
                .isEqualTo("ab");
        assertThat(page("<Deck><gap/></Deck>").with(deck).errors())
                .isEqualTo("2:8 attribute-type: each child of <Deck> must be a Page.Card");
    }

    @Test
    void childrenCanBeAFunction() {
        String twice =
                record("Twice(IntFunction<Element<Memo>> children)", "<>{children.apply(1)}{children.apply(2)}</>");
        assertThat(page("<Twice>{i -> <item>{i}</item>}</Twice>").with(twice).render())
                .isEqualTo("item(1)item(2)");
    }

    @Test
    void contentNeedsChildrenToGoTo() {
        assertThat(page("<Memo.Stamp text=\"a\">b</Memo.Stamp>").errors())
                .isEqualTo(
                        "2:22 component-content: <Memo.Stamp> takes no content. To take it, give its record a component 'children'.");
    }

    @Test
    void aTagThatIsNoComponentSaysWhy() {
        assertThat(page("<><Crad title={x -> 1}/>\n<card/>\n<Props/>\n<Zebra/></>")
                        .errors())
                .isEqualTo("""
                2:4 unknown-component: <Crad> names no component that is visible here. Did you mean 'Card'?
                3:2 unknown-element: <card> is not a memo element. Schemas on the classpath: memo. Did you mean 'Card'?
                4:2 not-a-component: <Props> is not a record that implements Component<Memo>
                5:2 unknown-component: <Zebra> names no component that is visible here. A capitalised tag is a record that implements Component, or a static method that returns an element. Is its import missing?""");
    }

    @Test
    void aComponentIsFoundInsideJavaThatIsNotResolvedYet() {
        Compilation compilation =
                Page.COMPILER.check(List.of(page("<>{name.generated().map(s -> <Card title={s} {...s}/>)}</>")
                        .source()));
        assertThat(compilation.diagnostics()).singleElement().matches(Diagnostic::isFromJavac);
        assertThat(compilation.files().get(0).java()).contains("new Card(");
    }
}
