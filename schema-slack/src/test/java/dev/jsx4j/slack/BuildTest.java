package dev.jsx4j.slack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Problem;
import dev.jsx4j.testkit.Templates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What literals break fails the build. */
class BuildTest {
    private static final Templates<Slack> TEMPLATES = Templates.of(Slack.class);

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <message><div>x</div></message> => unknown-element => <div> is not a slack element
            <message><button>Go</button></message> => misplaced-element => <button> cannot stand in <message>
            <header><b>x</b></header> => misplaced-element => <b> cannot stand in <header>
            <attachment>x<title><i>T</i></title></attachment> => misplaced-element => <i> cannot stand in <title>
            <button text="Go"/> => unknown-attribute => <button> has no attribute 'text'
            <attachment><author>A</author>x</attachment> => missing-attribute => <author> needs the attribute 'icon'
            <section/> => missing-field => <section> needs 'text' or 'fields'
            <input><plain_text_input action_id={toString()}/></input> => missing-field => <input> needs 'label'
            <modal title="T"><input label="L"><users_select/></input></modal> => missing-field => <modal> has an <input>, so it needs 'submit'
            <section>x<button>A</button><button>B</button></section> => too-many-children => <section> takes at most 1 accessory, but has 2
            <section><raw_mrkdwn>{toString()}</raw_mrkdwn></section> => untrusted-value => <raw_mrkdwn> does not take text from data
            <section><b><team team_id="T1"/></b></section> => misplaced-element => <team> cannot be written in mrkdwn
            <radio_buttons initial_option="b"><option value="a">A</option></radio_buttons> => unknown-option => 'initial_option' of <radio_buttons> names "b", but no option has that value
            """)
    void oneSlipGivesOneError(String markup, String code, String message) {
        assertThat(TEMPLATES.assertRefused(markup, code).message()).isEqualTo(message);
    }

    @Test
    void aLiteralThatIsTooLongFailsAtItsLineWhateverDataAdds() {
        Problem problem = TEMPLATES.assertRefused(
                "<message>\n<header>" + "x".repeat(151) + "{toString()}</header></message>", "text-too-long");
        assertThat(problem.location().line()).isEqualTo(2);
        assertThat(problem.message())
                .isEqualTo("the text of <header> is at least 151 characters long, but Slack takes at most 150");
    }

    @Test
    void emptyParagraphsAndTooManyBlocksUnderTruncateStillBuild() {
        TEMPLATES.assertAccepted(
                "<message truncate><rich_text><pre/></rich_text>" + "<divider/>".repeat(60) + "</message>");
        TEMPLATES.assertRefused("<message>" + "<divider/>".repeat(51) + "</message>", "too-many-children");
    }

    @Test
    void aSumOfLiteralsFailsToo() {
        String half = "<markdown>" + "x".repeat(6001) + "</markdown>";
        assertThat(TEMPLATES
                        .assertRefused("<message>" + half + half + "</message>", "payload-limit")
                        .message())
                .isEqualTo("the text of all <markdown> blocks is 12002 characters long, but Slack takes at most 12000"
                        + " in one payload");
    }

    @Test
    void whatDataMayYetSupplyIsNotMissed() {
        TEMPLATES.assertAccepted("""
                <modal {...Map.of("title", "T")}>
                    <header truncate>%s</header>
                    <section><field><b>{toString()}</b></field></section>
                    <context><mrkdwn>{toString()}</mrkdwn></context>
                    <rich_text><ul>{each(List.of(1), n -> <li>{n}</li>)}</ul></rich_text>
                    <rich_text><a href={toString()}/></rich_text>
                    <section><a href={toString()}/></section>
                    <input><label>{toString()}</label>
                        <static_select initial_option="b"><option value={toString()}>A</option></static_select>
                    </input>
                </modal>""".formatted("x".repeat(151)));
    }
}
