package dev.jsx4j.extensions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.Trusted;
import dev.jsx4j.html.Html;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.testkit.Templates;
import dev.jsx4j.tooling.Vocabulary;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailTest {
    private final Templates<Html> templates = Templates.of(Html.class);

    @Test
    void theSchemaFileIsValid() {
        assertThatCode(Vocabulary.of(Schema.of(Html.class))::validate).doesNotThrowAnyException();
    }

    @Test
    void layoutTablesAndPresentationalMarkupAreTaken() {
        assertThat(templates.render("""
                <body bgcolor="#eee" leftmargin="0"><center>
                    <table role="presentation" width="100%" align="center" border="0" cellpadding="0" cellspacing={0}>
                        <tr valign="top"><td align="center" width={300} nowrap background="a.png">
                            <p align="left"><font face="Arial" size="+1" color="red"><big>Hi</big></font></p>
                            <a name="top"/><img src="a.png" alt="" border="0" width="100%" height="auto"/>
                            <style>{"p { margin: 0 }"}</style><br clear="all"/><hr noshade size="1"/>
                        </td></tr>
                    </table>
                </center></body>""")).contains("width=\"300\" nowrap", "width=\"100%\" height=\"auto\"");
    }

    @ParameterizedTest
    @CsvSource({"td, align, centre", "td, bgcolor, #12", "table, cellpadding, wide", "td, width, half"})
    void aWrongValueIsRefused(String tag, String name, String value) {
        templates.assertRefused("<" + tag + " " + name + "=\"" + value + "\"/>", "invalid-value");
    }

    @Test
    void aPageHasTheDoctypeOfItsAuthorAndSettingsForOffice() {
        assertThat(templates.render("""
                <html doctype='html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN"' xmlns:o="urn:office">
                    <head>
                        <title>Hi</title>
                        <conditional if="gte mso 9"><noscript><xml><o:OfficeDocumentSettings>
                            <o:AllowPNG/><o:PixelsPerInch>96</o:PixelsPerInch>
                        </o:OfficeDocumentSettings></xml></noscript></conditional>
                        <revealed if="!mso"><meta name="x-no-reformatting"/></revealed>
                    </head>
                    <body/>
                </html>""")).isEqualTo("""
                <!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN"><html xmlns:o="urn:office">\
                <head><title>Hi</title><!--[if gte mso 9]><noscript><xml><o:OfficeDocumentSettings>\
                <o:AllowPNG/><o:PixelsPerInch>96</o:PixelsPerInch>\
                </o:OfficeDocumentSettings></xml></noscript><![endif]-->\
                <!--[if !mso]><!--><meta name="x-no-reformatting"><!--<![endif]-->\
                </head><body></body></html>""");
    }

    @Test
    void aButtonCanBeDrawnInVml() {
        assertThat(templates.render("""
                <td><conditional if="mso">
                    <v:roundrect xmlns:v="urn:vml" href="/go" style="width:200px" arcsize="10%" stroke="f" fill>
                        <v:fill type="tile" src="a.png"/><w:anchorlock/><center>Go</center>
                    </v:roundrect>
                </conditional></td>"""))
                .contains("<!--[if mso]><v:roundrect ", "fill=\"true\"", "</v:roundrect><![endif]-->");
        templates.assertRefused("<v:rect filcolor=\"red\"/>", "unknown-attribute");
    }

    @Test
    void aCommentMayHoldHalfATable() {
        assertThat(
                        templates.render(
                                "<div><conditional if=\"mso\">{dev.jsx4j.html.Html.raw(\"<table><tr><td>\")}</conditional></div>"))
                .isEqualTo("<div><!--[if mso]><table><tr><td><![endif]--></div>");
    }

    @ParameterizedTest
    @CsvSource({"td, background", "v:roundrect, href", "v:fill, src"})
    void anUnsafeUrlFromDataIsReplaced(String tag, String name) {
        assertThat(Html.string(Elements.create(Html.class, tag, Map.of(name, "javascript:go()"))))
                .contains("about:invalid");
    }

    @Test
    void dataCannotEndAConditionalComment() {
        String ending = "--> --!> <![endif]-->";
        Element<Html> inner = Elements.create(Html.class, "b", Map.of("title", ending), ending);
        String comment =
                Html.string(Elements.create(Html.class, "conditional", Map.of("if", Trusted.of("mso")), inner));
        assertThat(comment).containsOnlyOnce("-->").doesNotContain("--!>").endsWith("</b><![endif]-->");
        assertThatThrownBy(() -> Html.string(Elements.create(Html.class, "conditional", Map.of("if", "mso"))))
                .hasMessageContaining("[untrusted-value]");
    }
}
