package dev.jsx4j.formatter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.compiler.source.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final String LONG = "x".repeat(50);

    @Test
    void shortMarkupStaysOnItsLineWithoutParentheses() {
        assertLaidOut("return(\n<a   href = 'x'\n>go</a >);", "return <a href=\"x\">go</a>;");
        assertLaidOut("return<br/>;", "return <br />;");
        assertLaidOut("return <p>\n</p>;", "return <p></p>;");
        assertLaidOut("return <p a='\"' b=<i/> {... c}/>;", "return <p a='\"' b={<i />} {...c} />;");
    }

    @Test
    void anElementInContentGetsALineOfItsOwn() {
        assertLaidOut("return <ul><li>a</li>\n\n\n<li>{ b+1 }</li><></></ul>;", """
                return (
                    <ul>
                        <li>a</li>

                        <li>{b + 1}</li>
                        <></>
                    </ul>
                );""");
    }

    @Test
    void attributesThatDoNotFitGetALineEach() {
        assertLaidOut("var a = <a b=\"LONG\" c={LONG} d>e</a>;", """
                var a = (
                    <a
                        b="LONG"
                        c={LONG}
                        d
                    >
                        e
                    </a>
                );""");
    }

    @Test
    void textFillsItsLinesAndKeepsEachSpace() {
        assertLaidOut("return <p> LONG LONG LONG <b>LONG</b>, a  b{\" \"}\n<i/> </p>;", """
                return (
                    <p>
                        {" "}
                        LONG LONG
                        LONG{" "}
                        <b>LONG</b>, a  b <i />{" "}
                    </p>
                );""");
    }

    @Test
    void aComponentKeepsTheNumberOfItsChildren() {
        assertLaidOut("return <List>a <b/> <i/>{\" \"}</List>;", """
                return (
                    <List>
                        a <b /> <i />
                        {" "}
                    </List>
                );""");
    }

    @Test
    void loopsAndChoicesOpenOnTheLineOfTheirHole() {
        assertLaidOut("return <ul>{each(a,b-><li>{b}</li>)}{c?<p><b/></p>:<hr/>}{d?<br/>:null}</ul>;", """
                return (
                    <ul>
                        {each(a, b -> (
                            <li>{b}</li>
                        ))}
                        {c ? (
                            <p>
                                <b />
                            </p>
                        ) : (
                            <hr />
                        )}
                        {d ? <br /> : null}
                    </ul>
                );""");
    }

    @Test
    void javaInAHoleIsBrokenForTheColumnThatItStandsIn() {
        assertLaidOut("return <p a={LONG+LONG+b} c={()->{d();}}>{LONG.stream().map(LONG).toList()}</p>;", """
                return (
                    <p
                        a={
                            LONG
                                    + LONG
                                    + b
                        }
                        c={() -> {
                            d();
                        }}
                    >
                        {LONG.stream()
                                .map(LONG)
                                .toList()}
                    </p>
                );""");
    }

    @Test
    void argumentsAndVoidLambdasGetNoParentheses() {
        assertLaidOut("f(<p><b/></p>).g(); f(1, <p><b/></p>); f(() -> <p>{a}<b/></p>);", """
                f(
                    <p>
                        <b />
                    </p>
                ).g();
                f(
                        1,
                        <p>
                            <b />
                        </p>);
                f(() ->
                    <p>
                        {a}
                        <b />
                    </p>);""");
    }

    @Test
    void commentsStayWhereverTheyStand() {
        assertLaidOut("return <p /*a*/ b /*c*/ = {/*d*/ e} // f\n>{/* g */}{// h\n}{i // j\n}</p /*k*/>;", """
                return (
                    <p
                        /*a*/
                        /*c*/
                        b={/*d*/ e}
                        // f
                    >
                        {/* g */}
                        {
                            // h
                        }
                        {
                            i // j
                        }
                    </p /*k*/>
                );""");
    }

    @Test
    void aTextBlockHugsItsTagAndMovesWithIt() {
        assertLaidOut("return <code>\n{\"\"\"\na\n  b\n\"\"\"}\n</code>;", """
                return (
                    <code>{\"""
                        a
                          b
                        \"""}</code>
                );""");
    }

    @Test
    void aLineThatLooksLikeACommentIsNeitherMadeNorHidden() {
        assertLaidOut("return <p>a\n// b\n</p>;", """
                return (
                    <p>
                        a
                        // b
                    </p>
                );""");
        assertLaidOut("return <p>LONG LONGxx // b</p>;", """
                return (
                    <p>
                        LONG
                        LONGxx // b
                    </p>
                );""");
    }

    private static void assertLaidOut(String statements, String expected) {
        String formatted = format("class A { Object f() {\n" + statements.replace("LONG", LONG) + "\n} }");
        String body = expected.replace("LONG", LONG).indent(8).replaceAll("(?m)^ +$", "");
        assertThat(formatted).isEqualTo("class A {\n    Object f() {\n" + body + "    }\n}\n");
        assertThat(format(formatted)).isEqualTo(formatted);
    }

    private static String format(String text) {
        return new TemplateFormatter(List.of()).format(SourceFile.of("A.jvx", text));
    }
}
