package dev.jsx4j.compiler.nesting;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Where markup can come from, and where it can be put. */
class SourcesTest {
    private static void assertFindings(String members, String table) {
        assertThat(new Program(members).judged(table)).isEqualTo(table);
    }

    @Test
    void componentsMethodsAndConstantsAreFollowed() {
        assertFindings("""
                component Card() -> <box>x</box>
                component Note(String text) -> <box>{text}</box>
                component Words() -> <>Hello</>
                component Far() -> <Card/>
                component Both() -> <><em/><Far/></>
                static E box() { return (<box/>); }
                static E boxOf(String text) { return <box>{text}</box>; }
                private E own() { return <box/>; }
                final E sealed() { return box(); }
                static List<E> boxes() { return List.of(<box/>, <em/>); }
                static Optional<E> maybe() { return Optional.of(<box/>); }
                static <T> T same(T value) { return value; }
                static final E BOX = <box/>;
                static final E LATE; static { LATE = <box/>; }
                final E field = <box/>;
                static final Component<Book> LAMBDA = () -> <box/>;
                static final Supplier<E> LAZY = () -> <box/>;
                static class Plain implements Component<Book> { public E render() { return <box/>; } }
                static class Heir extends Plain {}
                static List<Card> cards;
                """, """
                <para><Card/></para> => misplaced-element
                <box><Card/><Both/>{box()}{BOX}</box>
                <para><Far/></para> => misplaced-element
                <para><Both/></para> => misplaced-element
                <list><Words/></list> => misplaced-text
                <para>{box()}{own()}{this.sealed()}</para> => misplaced-element misplaced-element misplaced-element
                <para>{boxes()}{maybe()}</para> => misplaced-element misplaced-element
                <para>{same(<box/>)}</para> => misplaced-element
                <para>{BOX}{Page.LATE}{field}</para> => misplaced-element misplaced-element misplaced-element
                <para>{LAMBDA}{LAZY.get()}</para> => misplaced-element misplaced-element
                <para>{new Card()}{new Card().render()}</para> => misplaced-element misplaced-element
                <para>{new Plain()}{new Heir()}</para> => misplaced-element misplaced-element
                <para>{cards}{cards.get(0)}</para> => misplaced-element misplaced-element
                <para>{each(names, Note::new)}</para> => misplaced-element
                <para>{each(names, Page::boxOf)}</para> => misplaced-element
                <para>{names.stream().filter(s -> !s.isEmpty()).map(Note::new).toList()}</para> => misplaced-element
                <para>{names.stream().map(s -> <Card/>).collect(Collectors.toList())}</para> => misplaced-element
                <para>{fragment(<em/>, <Card/>)}</para> => misplaced-element
                <para>{create(Book.class, "box", Map.of())}</para> => misplaced-element
                <para>{flag ? <Card/> : null}</para> => misplaced-element
                <para><box/></para> => misplaced-element!
                <para>{flag ? <box/> : null}</para> => misplaced-element!
                <list>a {"b"} c</list> => misplaced-text!
                """);
    }

    @Test
    void whatCanChangeIsLeftToTheRender() {
        assertFindings("""
                static E changing = <box/>;
                static Supplier<E> make = () -> <box/>;
                E overridable() { return <box/>; }
                interface Part { default E part() { return <box/>; } }
                static Part part;
                static class Plain implements Component<Book> { public E render() { return <box/>; } }
                static Plain plain;
                static E reassigned() { E e = <box/>; e = <em/>; return e; }
                static E overwritten(E e) { e = <em/>; return e; }
                static E collected() { List<E> all = new ArrayList<>(); all.add(<box/>); all.clear(); return <>{all}</>; }
                record Wrapped(E children) implements Component<Book> { Wrapped { children = <item>{children}</item>; } public E render() { return <list>{children}</list>; } }
                record Read(E children) implements Component<Book> { public E children() { return <item>{children}</item>; } public E render() { return <list>{children()}</list>; } }
                component Dropped(E children) -> <em/>
                """, """
                <para>{changing}{make.get()}{overridable()}{part.part()}{plain}</para>
                <para>{reassigned()}{overwritten(<box/>)}{collected()}</para>
                <para>{new Plain() { public E render() { return <em/>; } }}</para>
                <Wrapped><para/></Wrapped>
                <Read><para/></Read>
                <para><Dropped><box/></Dropped></para>
                """);
    }

    @Test
    void localsAreFollowed() {
        assertFindings("""
                static E once() { var box = <box/>; var same = box; return same; }
                static E either(boolean wide) { E e; if (wide) { e = <box/>; } else { e = <em/>; } return e; }
                static E inStep(boolean wide) { E inner = wide ? <box/> : <em/>; return wide ? <box>{inner}</box> : <para>{inner}</para>; }
                component Lead(E children) { var body = <para>{children}</para>; return <box>{body}</box>; }
                """, """
                <para>{once()}</para> => misplaced-element
                <para>{either(flag)}</para> => misplaced-element
                <para>{either(false)}</para>
                inStep(flag)
                <Lead><box/></Lead> => misplaced-element
                (Supplier<E>) () -> { E box = <box/>; return <para>{box}</para>; } => misplaced-element
                each(names, s -> { E e = s.isEmpty() ? <box/> : <em/>; return s.isEmpty() ? e : <para>{e}</para>; })
                """);
    }

    @Test
    void contentIsCheckedWhereItLands() {
        assertFindings("""
                component Card() -> <box/>
                component Lead(E children) -> <para>{children}</para>
                component Outer(E children) -> <box><Lead>{children}</Lead></box>
                component Pass(E children) -> children
                component Frame(E title, @Nullable E side, Optional<E> foot, E children) -> <box><para>{title}{side}{foot}</para>{children}</box>
                component Items(List<E> children) -> <list>{children}</list>
                component Wraps(List<E> children) -> <box>{each(children, child -> <para>{child}</para>)}</box>
                component Link(E children) -> <link>{children}</link>
                component Table<T>(List<T> rows, E children) -> <list>{children}</list>
                record Split(E children) implements Component<Book> { public E render() { return <box>{body()}</box>; } private E body() { return <para>{children()}</para>; } }
                record Kept(E children) implements Component<Book> { Kept { children = Objects.requireNonNull(children); } public E render() { return <para>{this.children}</para>; } }
                static E lead(E content) { return <para>{content}</para>; }
                static E listOf(Element<?>... items) { return <list>{items}</list>; }
                """, """
                <Lead><box/></Lead> => misplaced-element
                <Lead>a <em>b</em> {name}</Lead>
                <Lead><Card/></Lead> => misplaced-element
                <Lead children={<box/>}/> => misplaced-element
                <Outer><box/></Outer> => misplaced-element
                <para><Pass><Pass><box/></Pass></Pass></para> => misplaced-element
                <list><Pass><item/></Pass></list>
                <Frame title={<box/>}><box/></Frame> => misplaced-element
                <Frame foot={<box/>} side={<Card/>} title={<em/>}>a</Frame> => misplaced-element misplaced-element
                <Items><item/><box/>{name}</Items> => misplaced-element misplaced-text
                <Wraps><em/><box/></Wraps> => misplaced-element
                <Link><em><link/></em></Link> => forbidden-descendant
                <box><Link><box/></Link></box>
                <para><Link><box/></Link></para> => misplaced-element
                <Table rows={names}><box/></Table> => misplaced-element
                <Split><box/></Split> => misplaced-element
                <Kept><box/></Kept> => misplaced-element
                lead(<box/>) => misplaced-element
                new Lead(new Card()) => misplaced-element
                listOf(<item/>, <box/>) => misplaced-element
                <Lead><em><box/></em></Lead> => misplaced-element!
                """);
    }

    @Test
    void methodTagsSuppliersAndFunctionsAreFollowed() {
        assertFindings("""
                static E Badge(String text) { return <box>{text}</box>; }
                static E Lead(boolean wide, E children) { return wide ? children : <para>{children}</para>; }
                component Lazy(Supplier<E> children) -> <para>{children.get()}</para>
                component Rows<T>(List<T> rows, Function<T, E> row) -> <list>{each(rows, row)}</list>
                component Cells<T>(List<T> rows, Function<T, E> cell) -> <list>{each(rows, row -> <item><para>{cell.apply(row)}</para></item>)}</list>
                component Picky(List<String> rows, Function<String, E> row) -> <para>{each(rows, s -> s.isEmpty() ? row.apply(s) : null)}</para>
                """, """
                <para><Badge text="a"/></para> => misplaced-element
                <Lead wide={false}><Badge text="a"/></Lead> => misplaced-element
                <Lead wide><Badge text="a"/></Lead>
                <Lazy><box/></Lazy> => misplaced-element
                <Rows rows={names} row={s -> <item>{s}</item>}/>
                <Rows rows={names} row={s -> <box>{s}</box>}/> => misplaced-element
                <Cells rows={names} cell={Page::Badge}/> => misplaced-element
                <Picky rows={names} row={s -> s.isEmpty() ? <em/> : <box/>}/>
                <para>{eachIndexed(names, (s, i) -> Badge(s))}</para> => misplaced-element
                """);
    }

    @Test
    void aHostsOwnRulesOnPlacementAreAsked() {
        assertFindings("""
                component Loud() -> <box><em loud>a</em></box>
                component Quiet(boolean loud) -> <box><em/><em loud={loud}/></box>
                """, """
                <link><Loud/></link> => forbidden-descendant
                <box><Loud/><link><Quiet loud={flag}/></link></box>
                """);
    }

    @Test
    void bansAndWaiversReachAnyDepth() {
        assertFindings("""
                component Who() -> <link>Kim</link>
                component Byline() -> <em>by <Who/></em>
                component Credit() -> <em><Byline/></em>
                component Card() -> <box/>
                component Odd() -> <box jsx4j:allow="misplaced-element"/>
                component Loose(E children) -> <para jsx4j:allow="misplaced-element">{children}</para>
                """, """
                <link><Credit/></link> => forbidden-descendant
                <para><Credit/></para>
                <link jsx4j:allow="forbidden-descendant"><Credit/></link>
                <para jsx4j:allow="forbidden-descendant"><Card/></para> => misplaced-element
                <para><Odd/></para>
                <Loose><Card/></Loose>
                """);
    }

    @Test
    void recursionIsFollowedAndEnds() {
        assertFindings("""
                component Tree(int depth) -> <item>{depth > 0 ? <list><Tree depth={depth - 1}/></list> : null}</item>
                component Ping(int depth) -> depth == 0 ? <em/> : <em><Pong depth={depth - 1}/></em>
                component Pong(int depth) -> depth == 0 ? <link/> : <Ping depth={depth - 1}/>
                component Down(int depth, E children) -> depth == 0 ? <para>{children}</para> : <Down depth={depth - 1}>{children}</Down>
                static E up(int n) { return n > 1000000 ? <item/> : fragment(<item/>, up(n + 1)); }
                """, """
                <list><Tree depth={2}/><Tree depth={n}/>{up(0)}</list>
                <para><Tree depth={n}/></para> => misplaced-element
                <link><Ping depth={n}/></link> => forbidden-descendant
                <link><Ping depth={3}/></link> => forbidden-descendant
                <link><Ping depth={4}/></link>
                <Down depth={n}><box/></Down> => misplaced-element
                """);
    }

    @Test
    void aTagWithNoKnownParentMayHaveAnyOfItsDefinitions() {
        assertFindings("""
                component Term() -> <term/>
                component Item() -> <item/>
                component Terms() -> <group><Term/></group>
                component Group(E children) -> <group>{children}</group>
                """, """
                <glossary><Terms/><Group><term/></Group></glossary>
                <Group><Term/></Group>
                <box><Terms/></box> => misplaced-element
                <glossary><Group><box/></Group></glossary> => misplaced-element
                <group><Item/></group> => misplaced-element
                """);
    }

    @Test
    void orderAndCountsAreCheckedWhereTheyAreCertain() {
        assertFindings("""
                component Head() -> <heading/>
                component Body() -> <box/>
                component Item() -> <item/>
                component Two() -> <><Item/><Item/></>
                component None() -> <></>
                component Chapter(E children) -> <chapter>{children}</chapter>
                component Titled(E children) -> <Chapter><Head/>{children}</Chapter>
                component Shelf(boolean more, E children) -> <shelf><item/>{children}{more ? <item/> : null}</shelf>
                static E unknown;
                """, """
                <chapter><Head/><Body/></chapter>
                <chapter><Body/><Head/></chapter> => child-order
                <chapter><None/></chapter> => missing-child
                <chapter>{unknown}<Body/></chapter>
                <chapter>{flag ? <Head/> : null}<Body/></chapter>
                <chapter>{each(names, s -> <Body/>)}</chapter> => missing-child
                <Chapter><box/></Chapter> => child-order
                <Titled><box/></Titled>
                <Titled><heading/></Titled> => child-order
                <shelf><Two/><Item/></shelf> => too-many-children
                <shelf endless><Two/><Item/></shelf>
                <shelf jsx4j:allow="too-many-children"><Two/><Item/></shelf>
                <shelf><None/></shelf> => missing-child
                <shelf>{each(names, s -> <Item/>)}</shelf>
                <shelf>{each(List.of(1, 2, 3), i -> <Item/>)}</shelf> => too-many-children
                <shelf><Item/>{flag ? <Item/> : null}{flag ? null : <Item/>}</shelf>
                <Shelf more={flag}><item/></Shelf>
                <Shelf more><item/></Shelf> => too-many-children
                <shelf><item/><item/><item/><Item/></shelf> => too-many-children!
                """);
    }

    @Test
    void aMessageNamesTheChain() {
        Program program = new Program("""
                component Card() -> <box/>
                component Who() -> <link>Kim</link>
                component Byline() -> <em>by {who()}</em>
                static E who() { return <Who/>; }
                component Lead(E children) -> <para>{children}</para>
                component Outer(E title) -> <Lead>{title}</Lead>
                component Chapter(E children) -> <chapter>{children}</chapter>
                """);

        assertThat(program.report("""
                <box><para><Card/></para>
                <link><Byline/></link>
                <Lead><Card/></Lead>
                <Outer title={<box/>}/>
                <Chapter children={<></>}/></box>""")).isEqualTo("""
                9 warning: <Card> renders <box> (Page.jvx:2), which cannot stand in <para> [misplaced-element]
                10 warning: <Byline> renders who() (Page.jvx:4), which returns <Who> (Page.jvx:5), which renders <link>\
                 (Page.jvx:3), which cannot stand anywhere inside <link> [forbidden-descendant]
                11 warning: <Card> renders <box> (Page.jvx:2), which cannot stand in <para>, where <Lead> puts its\
                 children (Page.jvx:6) [misplaced-element]
                12 warning: <box> cannot stand in <para>, where <Outer> puts 'title' by way of <Lead> (Page.jvx:6)\
                 [misplaced-element]
                13 warning: <Chapter> renders <chapter> (Page.jvx:8), which needs <heading> [missing-child]""");
    }

    @Test
    void aFaultIsReportedOnceAndNotAtEachUserAbove() {
        Program program = new Program("""
                component Card() -> <box/>
                component Wrong() -> <para><Card/></para>
                component Above() -> <box><Wrong/></box>
                """);

        assertThat(program.report("<box><Above/><Wrong/></box>"))
                .startsWith("3 warning")
                .hasLineCount(1);
    }
}
