package dev.jsx4j.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.chrome.ChromeDriver;

/** Imports untidy HTML with the packaged command line, and renders what it printed. */
class HtmlImportIT {
    private static final String EVERY_EXTENSION = "--extension=htmx,alpine,mail";
    private static final String PAGE = """
            <HTML><title></title>
            <style>.tabs li { display: inline-block } .menu::after { content: "v" }</style>
            <!--[if mso]><xml><o:AllowPNG/></xml><![endif]-->
            <body bgcolor=#eeeeee onload="ready = {a: 1 < 2}">
            <center><font size=5>Caf&eacute; {menu} &amp; more</font></center>
            <ul class=tabs>
              <li id=a><a href="/a b" hx-get=/a> One </a>
              </li> <li id=a x-data><label><div>Two</div></label></li>
            </ul>
            <button class=menu (click)="open()">
              Menu
            </button> <input checked=true type=checkbox> <blink>New</blink>
            <table width=50% border=1><tr><td>1<td rowspan=3>2</table>
            <pre>

              a  <b>b</b>\\u0041 \"""
            </pre>
            <svg viewbox="0 0 9 9" width=90><circle r=4 /></svg>
            <script>// a comment
            document.write("&lt;/p>")</script> end
            """;

    /** Each element with its attributes and its box, then the text that shows, and the mode of the layout. */
    private static final String WHAT_THE_BROWSER_READ = """
            return [...document.querySelectorAll('*')]
                .map(e => e.cloneNode().outerHTML + JSON.stringify(e.getBoundingClientRect()))
                .concat(document.body.innerText, document.compatMode)""";

    @TempDir
    Path folder;

    @Test
    void anImportedPageRendersWithoutAWarningAndKeepsWhatOutlookReads() throws IOException {
        assertThat(roundTrip(EVERY_EXTENSION))
                .startsWith("<html><head>")
                .contains("<!--[if mso]><xml><o:AllowPNG/></xml><![endif]-->", "<blink>New</blink>");
        assertThat(Files.readString(folder.resolve("Page.jvx")))
                .contains("<body bgcolor=\"#eeeeee\"", "<div jsx4j:allow=\"misplaced-element\">")
                .doesNotContain("unknown-attribute");
    }

    @Test
    @Tag("slow")
    void aBrowserReadsAnImportedPageAsItReadsTheOriginal() throws IOException {
        Path result = Files.writeString(folder.resolve("result.html"), "\uFEFF" + roundTrip("--schema=html"));
        ChromeDriver browser = Browser.start();
        try {
            browser.get(folder.resolve("page.html").toUri().toString());
            Object original = browser.executeScript(WHAT_THE_BROWSER_READ);
            browser.get(result.toUri().toString());
            assertThat(browser.executeScript(WHAT_THE_BROWSER_READ)).isEqualTo(original);
            assertThat(original.toString()).contains("Café {menu} & more", "</p> end", "BackCompat");
        } finally {
            browser.quit();
        }
    }

    private String roundTrip(String option) throws IOException {
        Files.writeString(folder.resolve("page.html"), PAGE);
        Run imported = Run.jsx4j(folder, "import", "--schema=html", option, "page.html", "--name=Page");
        assertThat(imported.err()).contains("added jsx4j:allow to");
        Files.writeString(folder.resolve("Page.jvx"), imported.out());
        Run rendered = Run.jsx4j(folder, "render", option, "Page.jvx");
        assertThat(rendered.err()).isEmpty();
        return rendered.out();
    }
}
