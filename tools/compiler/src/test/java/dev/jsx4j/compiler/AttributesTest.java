package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class AttributesTest {
    private static Page page(String markup) {
        return Page.of(markup).with("""
                static boolean ok = true; static String name = "Ada"; static String none = null; static int n = 2;
                static LocalDate day = LocalDate.of(2026, 3, 1); static java.net.URI uri = java.net.URI.create("a:b");
                enum Kind { push } record Size(int size, String id) {}""");
    }

    @Test
    void aValueMeetsItsSchemaByItsType() {
        assertThat(
                        page("<knob kind={Kind.push} size={n} ratio={n} locked={ok} due={day} id={day} marks={List.of(name)}><link to={uri}/></knob>")
                                .render())
                .isEqualTo(
                        "knob[kind=push, size=2, ratio=2, locked=true, due=2026-03-01, id=2026-03-01, marks=[Ada]](link[to=a:b]())");
    }

    @Test
    void aTypeThatCannotMeetItIsRefused() {
        assertThat(page("<knob\nsize={name}\nlocked={n}\nkind={day}\ndue={uri}\nid={new Thread()}\nmarks={() -> 1}/>")
                        .errors())
                .isEqualTo("""
                3:7 attribute-type: 'size' of <knob> must be a number, but is a String
                4:9 attribute-type: 'locked' of <knob> must be a boolean, but is an int
                5:7 attribute-type: 'kind' of <knob> must be text, but is a LocalDate. If its text is what you want, turn it into a String.
                6:6 attribute-type: 'due' of <knob> must be text, but is a URI. If its text is what you want, turn it into a String.
                7:5 attribute-type: 'id' of <knob> must be text, but is a Thread. If its text is what you want, turn it into a String.
                8:8 attribute-type: 'marks' of <knob> must be a list, but is a function""");
    }

    @Test
    void aFlagTakesItsSpellingsAsLiteralsButNoText() {
        assertThat(page("<knob lit=\"lit\"/>").errors()).isEmpty();
        assertThat(page("<knob lit={name}/>").errors())
                .isEqualTo("2:12 attribute-type: 'lit' of <knob> must be a boolean, but is a String");
    }

    @Test
    void literalsAreCheckedByValueEvenAsBranches() {
        assertThat(page("<knob size={-1} kind={ok ? \"puhs\" : \"turn\"}/>").errors())
                .isEqualTo("""
                2:7 invalid-value: 'size' of <knob> must be at least 1, but is -1
                2:28 invalid-value: 'kind' of <knob> must be "push" or "turn", but is "puhs". Did you mean 'push'?""");
    }

    @Test
    void nullIsLeftOutAndEmptyTextIsKept() {
        assertThat(page("<knob kind={none} due={null} size={Optional.empty()} id={name.substring(3)} locked/>")
                        .render())
                .isEqualTo("knob[id=, locked=true]()");
    }

    @Test
    void aRequiredAttributeMayNotBeNull() {
        assertThat(page("<link to={null}/>").errors())
                .isEqualTo(
                        "2:2 missing-attribute: <link> needs the attribute 'to'. An attribute that is null is left out.");
        assertThatThrownBy(page("<link to={none}/>")::render)
                .hasMessage("Page.jvx:2:7: 'to' of <link> is required, but is null [missing-attribute]");
    }

    @Test
    void aLambdaGetsItsTypeFromTheSchema() {
        assertThat(page("""
                <><knob onTurn={s -> s.length()}/><knob onTurn={ok ? String::trim : null}/>
                <knob onTurn={Optional.<Consumer<String>>empty()}/>
                <menu>{each(List.of(1), i -> <item onPick={k -> Math.abs(k)}>a</item>)}</menu></>""").render())
                .isEqualTo("knob[onTurn=handler]()knob[onTurn=handler]()knob()menu(item[onPick=handler](a))");
    }

    @Test
    void aWrongHandlerIsOneError() {
        assertThat(page("<><knob onTurn={name}/>\n<knob onTrun={s -> {}}/>\n<knob onTurn={() -> {}}/></>")
                        .errors())
                .isEqualTo("""
                2:17 attribute-type: 'onTurn' of <knob> must be a Consumer<String>, but is a String
                3:7 unknown-attribute: <knob> has no attribute 'onTrun'. Did you mean 'onTurn'?
                4:15 attribute-type: 'onTurn' of <knob> must be a Consumer<String>. incompatible types: incompatible parameter types in lambda expression""");
    }

    @Test
    void codeTakesLiteralBranchesButNoData() {
        assertThat(page("<knob macro={ok ? \"a\" : Trusted.of(name)}/>").render())
                .isEqualTo("knob[macro=a]()");
        assertThat(page("<knob macro={ok ? \"a\" : name}/>").errors())
                .startsWith("2:25 untrusted-value: 'macro' of <knob> does not take data.");
    }

    @Test
    void mapsAndRecordsAreSpreadAndTheLastSettingWins() {
        assertThat(page("<knob id=\"a\" {...new Size(3, \"b\")} {...Map.of(\"kind\", \"push\")} kind=\"turn\"/>")
                        .render())
                .isEqualTo("knob[id=b, size=3, kind=turn]()");
    }

    @Test
    void whatASpreadsTypeTellsIsCheckedAtOnce() {
        assertThat(page("<><para {...new Size(1, name)}/>\n<para {...name}/>\n<para {...Map.of(1, 2)}/></>")
                        .errors())
                .isEqualTo("""
                2:13 unknown-attribute: <para> has no attribute 'size'. It belongs on <knob>.
                3:11 spread-type: a String cannot be spread. Give a record, or a map whose keys are strings.
                4:11 spread-type: a Map<Integer,Integer> cannot be spread. Give a record, or a map whose keys are strings.""");
    }
}
