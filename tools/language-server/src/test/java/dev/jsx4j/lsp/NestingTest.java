package dev.jsx4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.lsp.project.Project;
import dev.jsx4j.lsp.text.DeclarationsOnly;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the editor knows of components in other files, whose bodies it does not check again for each key. */
class NestingTest {
    private static final String IMPORTS = "package shop; import com.acme.memo.Memo; import dev.jsx4j.*;\n";

    @TempDir
    Path folder;

    private Editor editor;
    private String page;

    @BeforeEach
    void start() throws IOException {
        write("Lead.jvx", component("Lead(Element<Memo> children)", "<para>{children}</para>"));
        editor = Editor.rich();
        page = folder.resolve("shop/Page.jvx").toUri().toString();
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
    }

    @Test
    void aFindingFollowsAnEditAtTheEndOfAChainSavedOrNot() throws Exception {
        write("Outer.jvx", component("Outer()", "<Inner/>"));
        write("Inner.jvx", component("Inner()", "Parts.part()") + "class Unused {}");
        String parts = write("Parts.jvx", parts("<rule/>"));

        assertThat(editor.check(page, page("<bold><Outer/></bold>")))
                .singleElement()
                .asString()
                .contains("Warning misplaced-element: <Outer>", "<rule> (Parts.jvx:2)");
        write("Parts.jvx", parts("<bold/>"));
        editor.awaitCodes(page);
        editor.type(parts, parts("<list/>"));
        editor.awaitCodes(page, "misplaced-element");
    }

    @Test
    void aSummaryIsMadeAgainWhenWhatItsFileUsesIsDeclaredDifferently() throws Exception {
        write("Outer.jvx", component("Outer()", "new Parts().part()"));
        write("Parts.jvx", parts("<rule/>").replace("static", ""));

        assertThat(editor.check(page, page("<bold><Outer/></bold>"))).isEmpty();
        write("Parts.jvx", parts("<rule/>").replace("static", "final"));
        editor.awaitCodes(page, "misplaced-element");
    }

    @Test
    void onlyTheTagsThatFitWhereAComponentPutsItsChildrenAreOffered() throws IOException {
        write("Rows.jvx", component("Rows(@Holds(\"list+\") Element<Memo> children)", "<memo>{children}</memo>"));

        assertThat(tagsAt("<Lead><|</Lead>")).containsExactly("bold", "link");
        assertThat(tagsAt("<Lead>{true ? <| : null}</Lead>")).containsExactly("bold", "link");
        assertThat(tagsAt("<Lead children={<|}/>")).containsExactly("bold", "link");
        assertThat(tagsAt("<Rows><|</Rows>")).containsExactly("list");
    }

    @Test
    void aHoverSaysWhatAComponentRenders() {
        assertThat(editor.hover(page, Marked.of(page("<Le|ad>a</Lead>")))
                        .getContents()
                        .getRight()
                        .getValue())
                .endsWith("Renders \\<para>. Puts its children in \\<para>.");
    }

    @Test
    void aMethodIsATagLikeAnyOther() throws IOException {
        String ui = write("Ui.jvx", IMPORTS + """
                class Ui {
                    /** A mark.
                     * @param tone how it looks */
                    static Element<Memo> Badge(String tone, java.util.Optional<Integer> count) { return <bold>{tone}</bold>; }
                    static Element<Memo> helper() { return <rule/>; }
                    static String Name() { return ""; }
                }""");

        assertThat(labelsAt("<para><U|</para>")).contains("Ui.Badge").doesNotContain("Ui.helper", "Ui.Name");
        assertThat(labelsAt("<Ui.Badge |/>")).containsExactly("tone", "count");
        assertThat(editor.hover(page, Marked.of(page("<Ui.Ba|dge tone='a'/>")))
                        .getContents()
                        .getRight()
                        .getValue())
                .isEqualTo(
                        "```jvx\nElement<Memo> Badge(String tone, Optional<Integer> count)\n```\nA mark.\n\nRenders \\<bold>.");
        assertThat(editor.hover(page, Marked.of(page("<Ui.Badge to|ne='a'/>")))
                        .getContents()
                        .getRight()
                        .getValue())
                .isEqualTo("```jvx\ntone: String (required)\n```\nhow it looks");
        assertThat(Stream.of("<Ui.Ba|dge/>", "<Ui.Badge to|ne='a'/>")
                        .flatMap(markup -> editor.define(page, Marked.of(page(markup))).stream()))
                .map(it -> it.getUri().replace(ui, "") + Marked.shown(it.getRange()))
                .containsExactly("4:25-4:30", "4:38-4:42");

        Marked marked = Marked.of(page("<Ui.Badge to|ne='a'/>"));
        WorkspaceEdit renamed = Editor.await(
                editor.documents().rename(new RenameParams(editor.with(page, marked), marked.position(), "look")));
        assertThat(Editor.editsOf(renamed, page)).hasSize(1);
        assertThat(Editor.editsOf(renamed, ui)).hasSize(3);
    }

    private List<String> labelsAt(String markup) {
        return editor.complete(page, Marked.of(page(markup))).stream()
                .map(CompletionItem::getLabel)
                .toList();
    }

    @Test
    void aCancelledCheckIsGivenUp() {
        SourceFile source = SourceFile.of(folder.resolve("shop/Page.jvx"), page("<Lead>a</Lead>"));
        try (Project project = Project.standalone(Editor.SCHEMAS, Editor.CLASSPATH)) {
            assertThatThrownBy(() -> project.check(List.of(source), project.otherFiles(List.of(), () -> true)))
                    .isInstanceOf(CancellationException.class);
            assertThat(project.check(List.of(source), project.otherFiles(List.of(), () -> false))
                            .diagnostics())
                    .isEmpty();
        }
    }

    @Test
    void javacReadsOnlyTheFilesThatATemplateNames() throws IOException {
        write("Outer.jvx", component("Outer()", "<Lead>a</Lead>"));
        SourceFile source = SourceFile.of(folder.resolve("shop/Page.jvx"), page("<bold><Outer/></bold>"));
        try (Project project = Project.standalone(Editor.SCHEMAS, Editor.CLASSPATH)) {
            Compilation checked = project.check(List.of(source), project.otherFiles(List.of(), () -> false));

            assertThat(checked.diagnostics()).singleElement().asString().contains("<para> (Lead.jvx:2)");
            assertThat(checked.files()).map(file -> file.source().fileName()).containsExactly("Page.jvx", "Outer.jvx");
        }
    }

    @Test
    void otherFilesAreReadWithoutTheirBodies() {
        String whole = """
                import a.Kept; import a.Gone; import b.*;
                @Uses({A.class}) record A(Kept k) { A { record.go(); } static final int N = 1; Object m = <p>{1}</p>;
                enum E { X { } } int f() throws X { return new Gone() { }.n("}"); } }""";
        String declarations = DeclarationsOnly.of(SourceFile.of("A.jvx", whole));

        assertThat(declarations).hasSameSizeAs(whole).isEqualToNormalizingWhitespace("""
                import a.Kept; import b.*;
                @Uses({A.class}) record A(Kept k) { A { } static final int N = 1; Object m = $ ;
                enum E { X { } } int f() throws X { } }""");
    }

    private List<String> tagsAt(String markup) {
        return editor.complete(page, Marked.of(page(markup))).stream()
                .filter(item -> item.getKind() == CompletionItemKind.Property)
                .map(CompletionItem::getLabel)
                .toList();
    }

    private static String page(String markup) {
        return IMPORTS + "class Page { Object page = " + markup + "; }";
    }

    private static String parts(String markup) {
        return IMPORTS + "class Parts { static Element<Memo> part() { return " + markup + "; } }";
    }

    private static String component(String heading, String value) {
        return IMPORTS + "record " + heading + " implements Component<Memo> { public Element<Memo> render() { return "
                + value + "; } }";
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(Files.createDirectories(folder.resolve("shop")).resolve(name), text)
                .toUri()
                .toString();
    }
}
