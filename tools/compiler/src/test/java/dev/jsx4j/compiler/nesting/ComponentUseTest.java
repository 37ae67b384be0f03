package dev.jsx4j.compiler.nesting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComponentUseTest {
    @Test
    void aMethodsAttributesAreNamedAsARecordsAre() {
        Program program =
                new Program("static E Lead(E title, E children) { return <para>{title}{children}</para>; }\n");

        assertThat(program.report("<Lead title={<box/>}><list/></Lead>"))
                .contains("where <Lead> puts 'title'", "where <Lead> puts its children");
    }

    private static final Program PROGRAM = new Program("""
            component Lead(@Nullable E children) -> children == null ? <></> : <para>{children}</para>
            component Outer(boolean wide, E children) -> wide ? <box>{children}</box> : <Lead>{children}</Lead>
            component Steps(@Holds("heading+") E children) -> unknown
            component Open(E children) -> unknown
            static E unknown;
            """);

    private static ComponentUse useIn(String markup) {
        CompiledFile file = Program.COMPILER
                .check(List.of(PROGRAM.source(List.of(markup))))
                .files()
                .get(0);
        List<TagNode> all = file.syntax().code().markup();
        return file.componentAt(all.get(all.size() - 1)).orElseThrow();
    }

    private static List<String> offersIn(String markup) {
        ComponentUse use = useIn(markup);
        return List.of("box", "em", "heading").stream()
                .filter(tag -> use.admits("children", tag))
                .toList();
    }

    @Test
    void onlyTagsThatFitWhereTheChildrenLandAreAdmitted() {
        assertThat(offersIn("<Lead></Lead>")).containsExactly("em");
        assertThat(offersIn("<Outer wide></Outer>")).containsExactly("box", "em");
        assertThat(offersIn("<Outer wide={flag}></Outer>")).containsExactly("em");
        assertThat(offersIn("<Steps></Steps>")).containsExactly("heading");
        assertThat(offersIn("<Open></Open>")).containsExactly("box", "em", "heading");
    }

    @Test
    void aTagThatIsStillBeingTypedIsKnown() {
        assertThat(offersIn("<Lead><")).containsExactly("em");
    }

    @Test
    void theDescriptionSaysWhatItRendersAndWhereItsContentGoes() {
        assertThat(useIn("<Outer wide={flag}>a</Outer>").description())
                .isEqualTo("Renders <box>, <para>. Puts its children in <box> or <para>.");
        assertThat(useIn("<Steps><heading/></Steps>").description()).isEqualTo("Takes \"heading+\" as its children.");
        assertThat(useIn("<Open>a</Open>").description()).isEmpty();
    }
}
