package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ForwardingTest {
    private static Page page(String markup) {
        return Page.of(markup).with("""
                static String name = "Ada"; static int n = 2; record Props(String tone, int size) {}
                record Fancy(String tone, Memo.KnobAttributes rest) implements Component<Memo> {
                    public Element<Memo> render() { return <knob id={tone} {...rest}/>; }
                }
                record Fancier(Memo.KnobAttributes rest) implements Component<Memo> {
                    public Element<Memo> render() { return <Fancy tone="hot" {...rest}/>; }
                }
                record Choice(Memo.ChoiceAttributes rest) implements Component<Memo> {
                    public Element<Memo> render() { return <menu><item {...rest}>a</item></menu>; }
                }""");
    }

    @Test
    void attributesThatTheRecordDoesNotClaimAreForwarded() {
        assertThat(page("<Fancy kind=\"push\" tone=\"warm\" locked size={n} onTurn={s -> s.length()}/>")
                        .render())
                .isEqualTo("knob[id=warm, kind=push, locked=true, size=2, onTurn=handler]()");
    }

    @Test
    void literalsStayLiteralsThroughSeveralComponents() {
        assertThat(page("<><Fancier macro=\"a\"/><Fancier macro={n > 0 ? \"b\" : null}/></>")
                        .render())
                .isEqualTo("knob[id=hot, macro=a]()knob[id=hot, macro=b]()");
    }

    @Test
    void spreadsAreSharedBetweenTheRecordAndTheElement() {
        assertThat(page("<><Fancy {...new Props(\"a\", 3)}/><Fancy {...Map.of(\"tone\", \"b\", \"size\", 4)}/></>")
                        .render())
                .isEqualTo("knob[id=a, size=3]()knob[id=b, size=4]()");
    }

    @Test
    void forwardedAttributesAreCheckedAtTheCallSite() {
        assertThat(page("<Fancy\ntnoe=\"a\"\nkind=\"psuh\"\nsise={n}\nsize={name}\nonTurn={n}\nmacro={name}/>")
                        .errors())
                .isEqualTo("""
                3:1 unknown-attribute: <Fancy> has no attribute 'tnoe'. Did you mean 'tone'?
                4:1 invalid-value: 'kind' of <knob> must be "push" or "turn", but is "psuh". Did you mean 'push'?
                5:1 unknown-attribute: <knob> has no attribute 'sise'. Did you mean 'size'?
                6:7 attribute-type: 'size' of <knob> must be a number, but is a String
                7:9 attribute-type: 'onTurn' of <Fancy> must be a Consumer<String>, but is an int
                8:8 untrusted-value: 'macro' of <knob> does not take data. Write it as a literal in a template, or pass Trusted.of(...) if you can vouch for it.""");
    }

    @Test
    void theDefinitionIsChosenByItsIdNotItsTag() {
        assertThat(page("<Choice key=\"k\" onPick={i -> {}}/>").render())
                .isEqualTo("menu(item[key=k, onPick=handler](a))");
        assertThat(page("<Choice key=\"kk\"/>").errors()).startsWith("2:9 invalid-value: 'key' of <item> must be");
    }
}
