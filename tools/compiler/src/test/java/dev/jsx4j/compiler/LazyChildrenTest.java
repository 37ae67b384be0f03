package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LazyChildrenTest {
    private static Page page(String markup) {
        return Page.of(markup).with("""
                static final ContextKey<String> USER = ContextKey.named("user");
                static final Supplier<Element<Memo>> LATER = () -> <>later</>;
                record Who() implements Component<Memo> { public Element<Memo> render() { return <>{USER.get()}</>; } }
                record As(String name, Supplier<? extends Element<Memo>> children) implements Component<Memo> {
                    public Element<Memo> render() { return USER.with(name, children); }
                }
                record Else(Optional<Supplier<Element<Memo>>> children, @Nullable Supplier<Element<Memo>> other)
                        implements Component<Memo> {
                    public Element<Memo> render() { return children.orElse(other).get(); }
                }""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <As name="Ada"><para>Hi <Who/></para></As>                         | para(Hi Ada)
            <As name="Ada"><Who/><As name="Bob"> <Who/></As>.<Who/></As>       | Ada Bob.Ada
            <As name="Ada">text</As>                                           | text
            <As name="Ada">{USER.get()}</As>                                   | Ada
            <As name="Ada">{each(List.of(1, 2), n -> <Who/>)}</As>             | AdaAda
            <As name="Ada">{USER.get().isEmpty() ? null : <Who/>}</As>         | Ada
            <As name="Ada">{() -> <Who/>}</As>                                 | Ada
            <As name="Ada"> {Who::new} </As>                                   | Ada
            <As name="Ada">{LATER}</As>                                        | later
            <Else other={<Who/>}>{Optional.of(LATER)}</Else>                   | later
            <Else other={<gap/>}/>                                             | gap()
            """)
    void aSupplierTakesOrdinaryContentOrASupplier(String markup, String output) {
        assertThat(page(markup).render()).isEqualTo(output);
    }

    @Test
    void twentyProvidersInsideEachOtherCompile() {
        assertThat(page("<As name=\"n\"><memo>".repeat(20) + "<Who/>" + "</memo></As>".repeat(20))
                        .render())
                .contains("memo(n)");
    }

    @Test
    void aVariableThatChangesGetsOurMessage() {
        Page page = page("null").with("static Object f(int n) { n++; return <As name=\"a\">{n}</As>; }");

        assertThat(page.errors())
                .endsWith("java-error: this variable changes, so it cannot be used in content that is evaluated later."
                        + " The component takes this content as a Supplier. Copy the variable to a new local first.");
    }
}
