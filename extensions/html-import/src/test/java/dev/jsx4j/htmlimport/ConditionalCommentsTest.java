package dev.jsx4j.htmlimport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Location;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionalCommentsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <!--[if mso | IE]><table><tr><![endif]-->       ; <conditional if=mso | IE><raw-html>«<table><tr>»</></>
            <!--[if !mso]><!--><b>a</b><!--<![endif]-->     ; <revealed if=!mso><b>a</></>
            <!--[if !mso]><!-- -->a<!--b--><!--<![endif]--> ; <revealed if=!mso>a{b}</>
            <![if !vml]>a<![endif]>                         ; <revealed if=!vml>a</>
            <!--[if !mso]><!-->a                            ; <raw-html>«<!--[if !mso]><!-->»</>a
            a<![endif]>                                     ; a<raw-html>«<![endif]>»</>
            <!-- if only -->                                ; { if only }
            """)
    void outlookStillSeesThem(String html, String expected) {
        assertThat(Drafts.shown(ConditionalComments.convert(Drafts.read(html).content(), Location.UNKNOWN)))
                .isEqualTo(expected);
    }
}
