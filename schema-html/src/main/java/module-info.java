/** HTML, SVG and MathML for jsx4j. */
module dev.jsx4j.html {
    requires transitive dev.jsx4j;

    exports dev.jsx4j.html;

    provides dev.jsx4j.spi.HostProvider with
            dev.jsx4j.html.internal.HtmlProvider;
}
