package dev.jsx4j.htmlimport;

import static dev.jsx4j.htmlimport.Drafts.imported;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpaceTrimmerTest {
    /** A tilde stands for a line break with indentation. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <p>~<a>1</a>~<a>2</a>~</p>                        | <p><a>1</> <a>2</></>
            <div>~<p>a~b</p>~c~<hr>~</div>                    | <div><p>a b</>c<hr/></>
            <li>~<a>~<i>~a</i>~b~</a>~</li>                   | <li><a><i> a</> b</></>
            <p>a<a>~b~</a>c</p>                               | <p>a<a> b </>c</>
            <p>a~<script>document.write(1)</script>~b</p>     | <p>a <script>«document.write(1)»</> b</>
            <p>a<b>~b~</b>c</p>                               | <p>a<b> b </>c</>
            <p>a~<!--x-->~b~<script></script>~</p>            | <p>a {x}b<script/></>
            <p><button>~a~</button>~<input>~<my-x></my-x></p> | <p><button>a</> <input/> <my-x/></>
            <p>&nbsp;a&emsp;</p>                              | <p>\u00a0a\u2003</>
            <div>a~<div hidden></div>~b</div>                 | <div>a <div hidden/>b</>
            <select>~<option>~a~</option>~</select>           | <select><option>a</></>
            <svg>~<text>a~<tspan>b</tspan></text>~<g/></svg>  | <svg><text>a <tspan>b</></><g/></>
            <p style=display:inline>a</p>~<i>b</i>            | <p style=display:inline>a</> <i>b</>
            <li class=d-inline></li>~<i>b</i>                 | <li class=d-inline/> <i>b</>
            """)
    void onlySpacesThatCanShowAreKept(String html, String expected) {
        assertThat(imported(html.replace("~", "\n  "))).isEqualTo(expected);
    }

    @Test
    void aSpaceBesideGeneratedContentIsKept() {
        String css = "<style>button::after { content: 'v' } p:after { content: ''; display: table }</style>";
        assertThat(imported(css + "<p> <button>a </button> </p>")).endsWith("<p><button>a </></>");
    }

    @Test
    void preformattedTextKeepsEverySpaceButTheFirstLineBreak() {
        assertThat(imported("<pre>\r\n\r\n a <b> b  c</b>\r</pre><textarea>\n\n a</textarea>"))
                .isEqualTo("<pre>«\n a »<b>« b  c»</>«\n»</><textarea>«\n a»</>");
        assertThat(imported("<style>@media print { .log:hover { white-space: pre-wrap } }</style><p class=log> a\n b"))
                .endsWith("<p class=log>« a\n b»</>");
    }

    @Test
    void aSheetBesideThePageCanMakeBlocksInline(@TempDir Path folder) throws IOException {
        byte[] page = "<link rel=stylesheet href='a.css?v=1'><nav> <li>a</li> <li>b</li> </nav>".getBytes(UTF_8);
        String file = folder.resolve("page.html").toString();
        assertThat(Drafts.shown(Drafts.read(page, file).content())).endsWith("<nav><li>a</><li>b</></>");
        Files.writeString(
                folder.resolve("a.css"), "/* { */ a:nonsense(, b {display: none} h1, nav li{display:inline-block}");
        assertThat(Drafts.shown(Drafts.read(page, file).content())).endsWith("<nav><li>a</> <li>b</></>");
    }
}
