package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.acme.memo.Memo;
import com.acme.sign.Sign;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.spi.Schema;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostsTest {
    private static final List<Schema> BOTH = List.of(Schema.of(Memo.class), Schema.of(Sign.class));

    private static String errors(List<Schema> schemas, String imports, String members) {
        try (TemplateCompiler compiler = Page.builder().schemas(schemas).build()) {
            return Page.errors(
                    compiler.check(List.of(SourceFile.of("A.jvx", imports + " class A {\n" + members + " }"))));
        }
    }

    @Test
    void theOnlyHostNeedsNoImport() {
        assertThat(errors(List.of(Schema.of(Sign.class)), "", "Object a = <sign/>;"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import com.acme.sign.Sign;",
                "import com.acme.sign.*;",
                "import com.acme.memo.*; import com.acme.sign.Sign;",
                "// import com.acme.memo.Memo;\nimport com . acme.sign.Sign;"
            })
    void theImportedHostIsChosen(String imports) {
        assertThat(errors(BOTH, imports, "Object a = <sign/>, b = <memo/>;"))
                .endsWith("unknown-element: <memo> is not a sign element. Schemas on the classpath: memo, sign.")
                .hasLineCount(1);
    }

    @Test
    void twoImportedHostsAreOneError() {
        assertThat(errors(
                        BOTH,
                        "import com.acme.memo.Memo; import com.acme.sign.Sign;",
                        "Object a = <sign/>, b = <memo/>;"))
                .isEqualTo(
                        "2:12 ambiguous-host: a file has one host, but this one imports com.acme.memo.Memo and com.acme.sign.Sign."
                                + " Import only the host of this file's markup, and write the other's class with its package. Put the other's markup in a file of its own.");
    }

    @Test
    void aFileWithoutMarkupNeedsNoHost() {
        assertThat(errors(BOTH, "import com.acme.memo.Memo; import com.acme.sign.Sign;", ""))
                .isEmpty();
    }

    @Test
    void noImportAmongSeveralHostsSaysWhatToImport() {
        assertThat(errors(BOTH, "", "Object a = <sign/>;"))
                .isEqualTo(
                        "2:12 no-host: this file imports no host, and the classpath has several. Import com.acme.memo.Memo or com.acme.sign.Sign.");
    }

    @Test
    void noSchemaSaysWhichDependencyToAdd() {
        assertThat(errors(List.of(), "import dev.jsx4j.paperui.Paper;", "Object a = <sheet/>;"))
                .isEqualTo(
                        "2:12 no-host: there is no schema on the classpath, so no tag is known. Add the dependency dev.jsx4j:jsx4j-schema-paper.");
    }

    @Test
    void anotherHostsElementsAndComponentsAreRefused() {
        assertThat(errors(BOTH, "import com.acme.sign.Sign; import dev.jsx4j.*;", """
                Object a(java.util.List<Element<com.acme.memo.Memo>> memos) { return <>{memos}</>; }
                Object b = <com.acme.memo.Memo.Stamp text="a"/>;"""))
                .isEqualTo("""
                2:73 wrong-host: an Element<Memo> cannot stand in an Element<Sign>. A file has one host. Render the other host's element by itself, and pass on the result.
                3:13 wrong-host: <com.acme.memo.Memo.Stamp> is a Component<Memo>, but this file's host is Sign. A file has one host.""");
    }

    @Test
    void aComponentOfAnyHostFitsThisOne() {
        Page page = Page.of("<When ok><gap/></When>").with("""
                record When<H>(boolean ok, Element<H> children) implements Component<H> {
                    public Element<H> render() { return ok ? children : Elements.fragment(); }
                }""");
        assertThat(page.render()).isEqualTo("gap()");
    }
}
