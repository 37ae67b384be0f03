package dev.jsx4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatTest {
    private static final String UNTIDY = "class A{Object a=<note/>;}";

    @Test
    void checkFailsUntilMainAndTestTemplatesAreFormatted(@TempDir Path folder) throws Exception {
        Build build = new Build(folder);
        Path main = build.write("src/main/java/A.jvx", UNTIDY);
        Path test = build.write("src/test/java/A.jvx", UNTIDY);

        assertThatThrownBy(() -> format(build, true))
                .hasMessage("These templates are not formatted. Run 'mvn jsx4j:format'.\n  " + main + "\n  " + test);
        assertThat(main).hasContent(UNTIDY);
        format(build, false);
        assertThat(test).hasContent("class A {\n    Object a = <note />;\n}\n");
        format(build, true);
    }

    @Test
    void aSyntaxErrorFailsTheGoal(@TempDir Path folder) throws IOException {
        Build build = new Build(folder);
        build.template("A", "<note>");

        assertThatThrownBy(() -> format(build, false)).hasMessageContaining("A.jvx:2:2: error: <note> is not closed");
    }

    private static void format(Build build, boolean check) throws MojoFailureException {
        FormatMojo goal = new FormatMojo();
        goal.check = check;
        goal.session = build.session;
        build.run(goal);
    }
}
