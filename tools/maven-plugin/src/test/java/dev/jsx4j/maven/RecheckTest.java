package dev.jsx4j.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an edit rechecks, where Page uses Card, which uses Label, and Other uses only Java. */
class RecheckTest {
    private Build build;

    @BeforeEach
    void buildOnce(@TempDir Path folder) throws Exception {
        build = new Build(folder);
        component("Label", "<>one</>");
        component("Card", "<Label/>");
        component("Page", "<line><Card/></line>");
        component("Other", "<line>{Names.first()}</line>");
        java("Names", "static String first() { return \"Ada\"; }");
        build.generate();
    }

    private void component(String name, String markup) throws IOException {
        build.write(
                "src/main/java/app/" + name + ".jvx",
                "package app; import com.acme.note.Note; import dev.jsx4j.*; record " + name
                        + "() implements Component<Note> { public Element<Note> render() { return " + markup + "; } }");
    }

    private void java(String name, String members) throws IOException {
        build.write("src/main/java/app/" + name + ".java", "package app; class " + name + " { " + members + " }");
    }

    private void assertChecks(String count) throws Exception {
        build.generate();
        assertThat(build.log).last().asString().startsWith("Templates checked: " + count + ";");
    }

    @Test
    void anEditThatNoCallerCanSeeRechecksItsOwnFile() throws Exception {
        component("Label", "<>two</>");
        assertChecks("1 of 4");

        java("Names", "static String first() { return \"Grace\"; }");
        assertChecks("0 of 4");
    }

    @Test
    void whatAComponentRendersIsRecheckedInItsCallersCallersAndTheWarningStays() throws Exception {
        component("Label", "<line/>");
        assertChecks("3 of 4");
        String warning = build.log.get(0);
        assertThat(warning).contains("Page.jvx", "<line> (Label.jvx:1)", "[misplaced-element]");

        component("Other", "<line/>");
        assertChecks("1 of 4");
        assertThat(build.log).startsWith(warning);

        GenerateMojo strict = new GenerateMojo();
        strict.strict = true;
        assertThatThrownBy(() -> build.run(strict)).hasMessageContaining("[misplaced-element]");
    }

    @Test
    void aTypeThatIsOnlyReachedThroughAnotherCounts() throws Exception {
        java("Names", "static Person person;");
        java("Person", "String name;");
        component("Other", "<line>{Names.person.name}</line>");
        assertChecks("1 of 4");

        java("Person", "Thread name;");

        assertThatThrownBy(build::generate).hasMessageContaining("a Thread cannot be content");
    }

    @Test
    void aNewFileCanGiveANameAnotherMeaning() throws Exception {
        component("Other", "<line>{Integer.valueOf(1)}</line>");
        build.generate();

        java("Integer", "static Thread valueOf(int n) { return null; }");

        assertThatThrownBy(build::generate).hasMessageContaining("a Thread cannot be content");
    }

    @Test
    void aRemovedComponentFailsItsCallerUntilThatIsMended() throws Exception {
        Files.delete(build.path("src/main/java/app/Label.jvx"));
        assertThatThrownBy(build::generate).hasMessageContaining("<Label> names no component");

        component("Other", "<line/>");
        assertThatThrownBy(build::generate).hasMessageContaining("<Label> names no component");

        component("Card", "<>none</>");
        assertChecks("3");
        assertThat(build.generated("Label")).doesNotExist();
    }

    @Test
    void aClassThatAnotherFileDeclaresTooIsFound() throws Exception {
        build.write("src/main/java/app/Other.jvx", "package app; class Other {} class Card {}");

        assertThatThrownBy(build::generate).hasMessageContaining("duplicate class");
    }

    @Test
    void aDamagedStateRechecksAll() throws Exception {
        Path state = build.path("target/jsx4j/main.state");
        byte[] whole = Files.readAllBytes(state);
        Files.write(state, Arrays.copyOf(whole, whole.length / 2));

        assertChecks("4");
    }
}
