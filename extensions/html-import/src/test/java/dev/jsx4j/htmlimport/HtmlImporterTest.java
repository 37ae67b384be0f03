package dev.jsx4j.htmlimport;

import static dev.jsx4j.htmlimport.Drafts.imported;
import static dev.jsx4j.htmlimport.Drafts.read;
import static dev.jsx4j.htmlimport.Drafts.shown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.spi.Draft;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlImporterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <P CLASS=a>1 &lt 2 &hearts;<br><input disabled value> | <p class=a>1 < 2 ♥<br/><input disabled value=/></>
            <ul><li>a<li>b</ul>                            | <ul><li>a</><li>b</></>
            <b>a<i>b</b>c</i>                              | <b>a<i>b</></><i>c</>
            <div/>a                                        | <div>a</>
            <a id=1 ID=2></a>                              | <a id=1/>
            <table><tr><td>a</table>                       | <table><tbody><tr><td>a</></></></>
            <tr><td>a</td></tr><tr>                        | <tr><td>a</></><tr/>
            <!--row--><td>a<td>b                           | {row}<td>a</><td>b</>
            <thead><tr><th>a<tbody>                        | <thead><tr><th>a</></></><tbody/>
            <col span=2>                                   | <col span=2/>
            <option>a<option>b                             | <option>a</><option>b</>
            <tr><td>a</td></tr><p id=count>1</p>           | <tr><td>a</></><p id=count>1</>
            <meta name=a content=b><title>T</title>        | <meta name=a content=b/><title>T</>
            <SVG VIEWBOX=0><lineargradient/></SVG>         | <svg viewBox=0><linearGradient/></>
            <path d=M0 /><circle r=1 />                    | <path d=M0/><circle r=1/>
            <script>if (a < b) c("&amp;</p>")</script>     | <script>«if (a < b) c("&amp;</p>")»</>
            <textarea><b>&amp;</textarea>                  | <textarea>«<b>&»</>
            <iframe><p>No frames</p></iframe>              | <iframe><raw-html>«<p>No frames</p>»</></>
            <svg><script>a&lt;<![CDATA[&lt;]]></script>    | <svg><script>«a<&lt;»</></>
            <plaintext></b>                                | <pre>«</b>»</>
            just text                                      | just text
            """)
    void aFragmentIsReadAsABrowserReadsIt(String html, String expected) {
        assertThat(imported(html)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <!doctype HTML>a                               | <html><head/><body>a</></>
            a<!doctype html><html lang=en>                 | <html doctype= lang=en><head/><body>a</></>
            <!doctype html><html doctype=a ⚡>              | <html><head/><body/></>
            <body class=b>a                                | <html doctype=><head/><body class=b>a</></>
            <!DOCTYPE html PUBLIC "-//A//EN" 'a.dtd'>      | <html doctype=html PUBLIC "-//A//EN" "a.dtd"><head/><body/></>
            <!--a--><!doctype html><html></html><!--b-->   | <html>{a}<head/><body/>{b}</>
            <!doctype html><head><noscript><img src=a></noscript><title>T</title> | <html><head><noscript><img src=a/></><title>T</></><body/></>
            """)
    void aPageKeepsItsDoctypeOrItsLackOfOne(String html, String expected) {
        assertThat(imported(html)).isEqualTo(expected);
    }

    @Test
    void whatATemplateCannotSpellIsKeptRaw() {
        Draft draft = read("<p (click)='a(\"&amp;\")'><b>x</b></p><input [value]=v><a.b>y</a.b>");
        assertThat(shown(draft.content()))
                .isEqualTo("<raw-html>«<p (click)=\"a(&quot;&amp;&quot;)\">»</><b>x</><raw-html>«</p>»</>"
                        + "<raw-html>«<input [value]=\"v\">»</><raw-html>«<a.b>»</>y<raw-html>«</a.b>»</>");
        assertThat(draft.notes()).singleElement().asString().contains("<raw-html>", "(3 times)");
    }

    @Test
    void aPageCannotBringItsOwnAllowances() {
        assertThat(imported("<hr jsx4j:allow=a>")).isEqualTo("<raw-html>«<hr jsx4j:allow=\"a\">»</>");
    }

    @Test
    void theUserIsToldWhichExtensionWouldHelp() {
        assertThat(read("<p hx-get=/a x-data><!--[if mso]>a<![endif]-->").notes())
                .map(note -> note.replaceAll(".*(--extension \\w+).*", "$1"))
                .containsExactly("--extension htmx", "--extension alpine", "--extension mail");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1252 | <meta charset=iso-8859-1>                                          | “é€”
            windows-1252 | <b></b>                                                            | “é€”
            UTF-8        | <meta charset=iso-8859-1>                                          | “é€”
            UTF-16       | <b></b>                                                            | “é€”
            KOI8-R       | <meta http-equiv=Content-Type content='text/html; charset=koi8-r'> | Привет
            ISO-2022-JP  | <meta charset=iso-2022-jp>                                         | 日本語
            """)
    void aPageIsDecodedAndThenDeclaresUtf8(String encoding, String declaration, String text) {
        Draft draft = read((declaration + text).getBytes(Charset.forName(encoding)), "page.html");
        assertThat(shown(draft.content()))
                .endsWith("/>" + text)
                .contains(declaration.contains("meta") ? "=utf-8" : "<b");
    }

    @Test
    void whatIsNoPageIsRefused() {
        assertThatThrownBy(() -> read(" \n")).hasMessageContaining("this is empty");
        assertThatThrownBy(() -> read("\u0089PNG\0\0")).hasMessageContaining("it is not HTML");
        assertThatThrownBy(() -> read("<div>\n".repeat(5000))).hasMessageContainingAll("<stdin>:500:", "[too-deep]");
    }
}
