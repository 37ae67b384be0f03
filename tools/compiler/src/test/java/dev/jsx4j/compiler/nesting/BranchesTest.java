package dev.jsx4j.compiler.nesting;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A branch counts only if some input takes it. */
class BranchesTest {
    private static void assertFindings(String members, String table) {
        assertThat(new Program(members).judged(table)).isEqualTo(table);
    }

    @Test
    void aLiteralChoosesItsBranch() {
        assertFindings("""
                enum Look { BLOCK, LINE, WORD }
                static final boolean YES = true;
                component Text(boolean inline) -> inline ? <em/> : <box/>
                component Early(boolean inline) { if (!inline) { return <box/>; } return <em/>; }
                component Kind(String as) -> "em".equals(as) || as.isEmpty() ? <em/> : <box/>
                component Odd(String as) -> as.toLowerCase().startsWith("e") ? <em/> : <box/>
                component Level(int level) -> level >= 3 ? <em/> : <box/>
                component Arrow(Look look) -> switch (look) { case LINE, WORD -> <em/>; case BLOCK -> <box/>; }
                component Colon(Look look) { switch (look) { case LINE: case WORD: return <em/>; default: break; } return <box/>; }
                component Price(double price) -> price > 0.5 || price == 0 ? <em/> : <box/>
                component Passes(boolean wide) -> <Text inline={!wide}/>
                component Later(boolean inline) { boolean wide = true; if (inline) { wide = false; } return wide ? <box/> : <em/>; }
                component Loop(int count) { for (int i = 0; i < count; i++) { if (i == 2) { return <box/>; } } return <em/>; }
                component Stars(int count) -> <>{IntStream.range(0, count).mapToObj(i -> <box/>)}</>
                record Asks(int size) implements Component<Book> { public E render() { return isWide() ? <box/> : <em/>; } private boolean isWide() { return size > 9; } }
                static E text(boolean inline) { return inline ? <em/> : <box/>; }
                """, """
                <para><Text inline/><Text inline={true}/><Text inline={YES}/>{new Text(true)}{text(true)}</para>
                <para><Text inline={false}/></para> => misplaced-element
                <para><Text inline={flag}/></para> => misplaced-element
                <para><Text inline={n > 2}/></para> => misplaced-element
                <para><Early inline/></para>
                <para><Early inline={flag}/></para> => misplaced-element
                <para><Kind as="em"/><Kind as=""/><Odd as="em"/><Kind as={"e" + "m"}/></para>
                <para><Kind as="box"/></para> => misplaced-element
                <para><Odd as={name}/></para> => misplaced-element
                <para><Level level={3}/><Level level={Math.max(n, 3)}/></para>
                <para><Level level={2}/></para> => misplaced-element
                <para><Arrow look={Look.WORD}/><Colon look={Look.LINE}/></para>
                <para><Arrow look={Look.BLOCK}/><Colon look={Look.BLOCK}/></para> => misplaced-element misplaced-element
                <para><Price price={0.75}/><Price price={0}/><Price price={0.0}/></para>
                <para><Price price={0.25}/><Price price={n}/></para> => misplaced-element misplaced-element
                <para><Passes wide={false}/></para>
                <para><Passes wide/></para> => misplaced-element
                <para><Later inline/><Loop count={1}/><Stars count={0}/><Asks size={1}/></para>
                <para><Later inline={flag}/></para> => misplaced-element
                <para><Loop count={n}/></para> => misplaced-element
                <para><Stars count={n}/><Asks size={10}/></para> => misplaced-element misplaced-element
                <para><Text {...Map.of("inline", true)}/></para>
                """);
    }

    @Test
    void whatIsLeftOutChoosesItsBranchToo() {
        assertFindings("""
                component Label(@Nullable String note) -> <>{note != null ? <box>{note}</box> : null}</>
                component Maybe(Optional<String> note) -> <>{note.map(text -> <box>{text}</box>)}</>
                component Either(Optional<String> note) -> note.<E>map(text -> <em/>).orElse(<box/>)
                component Flag(Optional<Boolean> wide) -> wide.orElse(false) ? <box/> : <em/>
                component Body(@Nullable E children) -> children == null ? <box/> : <em>{children}</em>
                component Rows(List<String> rows) -> rows.isEmpty() ? <para/> : each(rows, row -> <item/>)
                component Words(@Nullable String text) -> <>{text}</>
                """, """
                <para><Label/><Label note={null}/><Maybe/><Either note="a"/><Flag/><Body>a</Body></para>
                <para><Label note="a"/><Maybe note="a"/></para> => misplaced-element misplaced-element
                <para><Either/><Flag wide/><Body/></para> => misplaced-element misplaced-element misplaced-element
                <para><Either note={name}/></para>
                <list><Rows rows={List.of("a")}/><Words/><Words text=""/></list>
                <list><Rows rows={names}/></list> => misplaced-element
                <list><Words text={name}/></list> => misplaced-text
                """);
    }

    @Test
    void aTestOnTheWayCounts() {
        assertFindings("""
                static boolean debug;
                static final ContextKey<Boolean> INLINE = ContextKey.named("inline");
                record User(boolean admin, boolean guest) {}
                static User user;
                component Text(boolean inline) -> inline ? <em/> : <box/>
                component Level(int level) -> level >= 3 ? <em/> : <box/>
                component Same(boolean a, boolean b) -> a != b ? <box/> : <em/>
                component Global() -> debug ? <em/> : <box/>
                component Ambient() -> INLINE.get() ? <em/> : <box/>
                component Holder(boolean inline, E children) -> inline ? <para>{children}</para> : <box>{children}</box>
                component Rows(List<String> rows) -> rows.size() == 0 ? <para/> : each(rows, row -> <item/>)
                component Always(String as) -> as.contains("x") ? <box/> : <list/>
                static E guarded(boolean inline) { if (!inline) { return <box/>; } return <para><Text inline={inline}/></para>; }
                """, """
                flag ? <para><Text inline={flag}/></para> : null
                <para>{flag && other ? <Text inline={flag}/> : null}</para>
                <para>{flag || other ? <Text inline={flag}/> : null}</para> => misplaced-element
                <para>{other ? <Text inline={flag}/> : null}</para> => misplaced-element
                <para>{n > 5 ? <Level level={n}/> : null}</para>
                <para>{n > 0 ? <Level level={n}/> : null}</para> => misplaced-element
                <para>{user.admin() ? <Text inline={user.admin()}/> : null}</para>
                <para>{user.guest() ? <Text inline={user.admin()}/> : null}</para> => misplaced-element
                <para>{IntStream.range(2, n).mapToObj(i -> <Level level={n}/>)}</para>
                <para><Same a={flag} b={flag}/></para>
                <para><Same a={flag} b={other}/></para> => misplaced-element
                <para>{debug ? <Global/> : null}<Ambient/></para>
                <para><Global/></para> => misplaced-element
                <Holder inline={flag}>{flag ? <em/> : <box/>}</Holder>
                <Holder inline={flag}>{other ? <em/> : <box/>}</Holder> => misplaced-element
                <Holder inline={false}><box/></Holder>
                names.isEmpty() ? null : <list><Rows rows={names}/></list>
                <para>{each(List.of(true), each -> <Text inline={each}/>)}</para>
                <para>{each(names, each -> <Text inline={each.isEmpty()}/>)}</para> => misplaced-element
                <para>{names.stream().filter(s -> s.isEmpty()).map(s -> <Text inline={s.isEmpty()}/>)}</para>
                <para><Always as="a"/></para> => misplaced-element misplaced-element
                INLINE.get() ? <para><Text inline={false}/></para> : null => misplaced-element
                """);
    }
}
