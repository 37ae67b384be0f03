package dev.jsx4j.slack;

import static dev.jsx4j.slack.Fixtures.at;
import static dev.jsx4j.slack.Fixtures.parse;
import static dev.jsx4j.slack.Fixtures.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.spi.Factory;
import dev.jsx4j.spi.Schema;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@link Fixtures#assertJson} imports every example of the other tests too. */
class ImportTest {
    @Test
    void aTextIsSaidInTheShortestWayThatGivesItBack() {
        assertThat(imported("""
                {"blocks": [{"type": "header", "text": {"type": "plain_text", "text": "Hi"}}],
                 "text": "*Hello* <@U1> &amp; <https://e.com|all>\\nof you"}"""))
                .isEqualTo("<message><b>Hello</b> <user user_id=U1></user> & <a href=https://e.com>all</a>"
                        + "<br></br>of you<header>Hi</header></message>");
        assertThat(imported("""
                {"blocks": [], "title": {"type": "plain_text", "text": "T"}, "type": "modal",
                 "close": {"emoji": false, "type": "plain_text", "text": "C"}}"""))
                .isEqualTo("<modal title=T><close><plain_text emoji=false>C</plain_text></close></modal>");
    }

    @Test
    void aTextWithoutVerbatimGetsInlineTags() {
        assertThat(imported("""
                {"blocks": [{"type": "section", "fields": [
                 {"type": "mrkdwn", "text": "_a_", "verbatim": true}, {"type": "mrkdwn", "text": "_b_"},
                 {"type": "mrkdwn", "text": "c", "verbatim": false}]},
                 {"type": "context", "elements": [{"type": "mrkdwn", "text": "*d*"}]}]}"""))
                .isEqualTo("<message autolink=true><section><field><mrkdwn verbatim=true><i>a</i></mrkdwn></field>"
                        + "<field><i>b</i></field><field><mrkdwn verbatim=false>c</mrkdwn></field></section>"
                        + "<context><b>d</b></context></message>");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            a\\n```b```\\nc => a<br></br><pre>b</pre>c
            a ```b``` c => a ```b``` c
            <!date^60^{time}|soon> => <date timestamp=60 format={time}>soon</date>
            *a* and *太字*。 => <b>a</b> and *太字*。
            *Q&A* <#C1|tea> => <b>Q<raw_mrkdwn>&</raw_mrkdwn>A</b> <raw_mrkdwn><#C1|tea></raw_mrkdwn>
            >_a_ &amp; b => <raw_mrkdwn>></raw_mrkdwn><i>a</i> & b
            *a* < b => <raw_mrkdwn>*a* < b</raw_mrkdwn>
            """)
    void theRawTagHoldsOnlyWhatNoOtherCanSay(String mrkdwn, String markup) {
        assertThat(imported("{\"blocks\": [{\"type\": \"section\", \"text\": {\"type\": \"mrkdwn\", \"text\": \""
                        + mrkdwn + "\"}}]}"))
                .isEqualTo("<message autolink=true><section>" + markup + "</section></message>");
    }

    @Test
    void anAttachmentGainsNoMrkdwnIn() {
        assertThat(
                        imported(
                                "{\"attachments\": [{\"text\": \"*a*\", \"pretext\": \"*b*\", \"mrkdwn_in\": [\"pretext\"], \"fields\": []}]}"))
                .isEqualTo(
                        "<message><attachment mrkdwn_in=[pretext] empty=[fields]><pretext><b>b</b></pretext>*a*</attachment></message>");
    }

    @Test
    void whatSlackForgivesOutsideBlockKitComesBackAsItWas() {
        assertThat(imported("""
                {"blocks": null, "link_names": "1", "attachments": [{"color": "", "footer": "", "footer_icon": "https://e.com/i",
                 "fields": [{"title": null, "value": 100, "short": "true"}]}]}"""))
                .isEqualTo(
                        "<message nulls=[blocks] loose={link_names=1}><attachment loose={color=} footer= footer_icon=https://e.com/i>"
                                + "<field nulls=[title] loose={value=100, short=true}></field></attachment></message>");
    }

    @Test
    void aByteOrderMarkAndCarriageReturnsChangeNothing() {
        assertThat(imported("\ufeff{\r\n\"text\": \"a\"\r\n}")).isEqualTo("<message>a</message>");
    }

    @Test
    void whatIsUnknownIsAnErrorAtItsPlace() {
        assertThat(problems("""
                {"blocks": [
                  {"type": "divider", "colour": "red"},
                  {"type": "marquee"},
                  {"type": "header", "text": {"type": "mrkdwn", "text": "a"}},
                  {"type": "section", "text": "a", "block_id": null},
                  {"type": "context", "elements": [{"type": "mrkdwn", "text": "a", "emoji": true}]},
                  {"type": "actions", "elements": {}},
                  {"type": "section", "truncate": true},
                  7]}""")).isEqualTo("""
                payload:2:23: <divider> has no field "colour" [invalid-payload]
                payload:3:4: 'blocks' of <message> cannot hold an object of type "marquee" [invalid-payload]
                payload:4:31: 'text' of <header> must be plain_text, but is mrkdwn [invalid-payload]
                payload:5:23: 'text' of <section> must be a plain_text or mrkdwn object, but is "a" [invalid-payload]
                payload:5:36: 'block_id' of <section> must be a value, but is null [invalid-payload]
                payload:6:68: a mrkdwn object has no field "emoji" [invalid-payload]
                payload:7:23: 'elements' of <actions> must be a list, but is an object [invalid-payload]
                payload:8:23: <section> has no field "truncate" [invalid-payload]
                payload:1:2: each item of 'blocks' of <message> must be an object, but is 7 [invalid-payload]""");
    }

    @Test
    void aBrokenLimitIsAnErrorAtItsPlace() {
        assertThat(problems("""
                {"blocks": [
                  {"type": "header", "text": {"type": "plain_text", "text": "%s"}}]}""".formatted("x".repeat(151))))
                .isEqualTo("payload:2:3: the text of <header> is 151 characters long, but Slack takes at most 150"
                        + " [text-too-long]");
    }

    @Test
    void whatWouldComeBackChangedIsAnError() {
        assertThat(problems("{\"text\": \"a\", \"post_at\": \"1970-01-01T00:01:00Z\"}"))
                .isEqualTo(
                        "payload:1:1: markup cannot express 'post_at' as it is: \"1970-01-01T00:01:00Z\" would become 60"
                                + " [invalid-payload]");
        assertThat(problems("{\"type\": \"home\"}"))
                .isEqualTo("payload:1:1: this object needs 'blocks' [invalid-payload]");
    }

    @Test
    void onlyASurfaceCanBeImported() {
        String start = "payload:1:1: a payload must be a message, a modal or a home tab, but this is ";
        assertThat(problems("[]")).isEqualTo(start + "a list [invalid-payload]");
        assertThat(problems("null")).isEqualTo(start + "null [invalid-payload]");
        assertThat(problems("{\"type\": \"divider\"}")).isEqualTo(start + "of type \"divider\" [invalid-payload]");
    }

    @Test
    void jsonIsStrict() {
        assertThat(problems("{\"text\": \"a\",\n\"text\": \"b\"}"))
                .startsWith("payload:2:")
                .endsWith("[invalid-json]");
        assertThat(problems("{\"text\": \"a\"} x")).endsWith("[invalid-json]");
    }

    @Test
    void theAbsurdIsRefusedBeforeItBecomesElements() {
        assertThat(problems("{\"blocks\": [" + "{},".repeat(50_000) + "{}]}"))
                .isEqualTo(
                        "payload:1:1: the payload has more than 50000 objects, lists and pieces of formatting [too-large]");
        String provider = "{\"type\": \"auth_provider\", \"fallback\": [";
        assertThat(problems("{\"blocks\": [" + provider.repeat(500) + "]}".repeat(501)))
                .endsWith("[too-deep]");
    }

    /** Checks that the payload comes back, and returns a sketch of its markup. */
    private static String imported(String json) {
        assertThat(at(Slack.parse(json))).isEqualTo(parse(json));
        return Schema.of(Slack.class)
                .fold(Slack.parse(json), new Factory<String>() {
                    @Override
                    public String create(String tag, Map<String, Object> attributes, List<String> children) {
                        String settings = attributes.entrySet().stream()
                                .map(attribute -> " " + attribute)
                                .collect(Collectors.joining());
                        return "<" + tag + settings + ">" + String.join("", children) + "</" + tag + ">";
                    }

                    @Override
                    public String text(String text) {
                        return text;
                    }
                })
                .get(0);
    }

    private static String problems(String json) {
        return refused(() -> Slack.parse(json)).problems().stream()
                .map(problem -> problem.toString().lines().findFirst().orElseThrow())
                .collect(Collectors.joining("\n"));
    }
}
