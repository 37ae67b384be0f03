package dev.jsx4j.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these sources, {@code [n]} marks each place where the thing with the number n is named. */
class RenameTest {
    private static final Pattern MARK = Pattern.compile("\\[\\d]");
    private static final Map<String, String> SOURCES = Map.of(
            "shop/parts/Badge.jvx", """
            package shop.parts;
            import com.acme.memo.Memo;
            import dev.jsx4j.*;
            /** A Badge. @param [2]label its label */
            public record [1]Badge(String [2]label, Element<Memo> children) implements Component<Memo> {
                public [1]Badge { java.util.Objects.requireNonNull([2]label); }
                public Element<Memo> render() { return <para x-label="label">{[2]label} label {children}</para>; }
            }
            """,
            "shop/Page.jvx", """
            package shop;
            import static shop.Prices.[3]price;
            import shop.parts.[1]Badge;
            class Page implements Named {
                public String [4]title() { return ""; }
                int taken;
                Object page(String [5]label) {
                    return <memo><[1]Badge [2]label={[5]label + [3]price() + [4]title() + taken}>Badge</[1]Badge>
                        <shop.parts.[1]Badge [2]label="a">b</shop.parts.[1]Badge></memo>;
                }
            }
            """,
            "shop/Named.java", "package shop; interface Named { String [4]title(); }",
            "shop/Prices.java", """
            package shop;
            class Prices { static String [3]price() { return new shop.parts.[1]Badge("", null).[2]label(); } }
            """,
            "shop/Other.jvx", "package shop; record Other(String label) { int price() { return 1; } }");

    @TempDir
    static Path folder;

    static Editor editor;

    @BeforeAll
    static void start() throws IOException {
        for (Map.Entry<String, String> source : SOURCES.entrySet()) {
            Path file = folder.resolve(source.getKey());
            Files.createDirectories(file.getParent());
            Files.writeString(file, plain(source.getValue()));
        }
        editor = Editor.rich();
    }

    @AfterAll
    static void stop() throws IOException {
        editor.close();
    }

    @ParameterizedTest
    @CsvSource({"</[1]Badge, Chip", "[2]label=, caption", "+ [3]price, cost", "+ [4]title, heading", "{[5]label, text"})
    void everyPlaceOfANameIsRenamedAndNoOther(String at, String newName) {
        WorkspaceEdit edit = rename(at, newName);
        String mark = MARK.matcher(at).results().findFirst().orElseThrow().group();

        SOURCES.forEach((name, source) -> assertThat(
                        Marked.of("|" + plain(source)).edited(Editor.editsOf(edit, uri(name))))
                .isEqualTo(plain(source.replaceAll(Pattern.quote(mark) + "\\w+", newName))));
    }

    @Test
    void aTypeTakesItsFileAlong() {
        assertThat(rename("</[1]Badge", "Chip").getDocumentChanges())
                .last()
                .extracting(Either::getRight)
                .isEqualTo(new RenameFile(uri("shop/parts/Badge.jvx"), uri("shop/parts/Chip.jvx")));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {[5]label  => class    => 'class' is not a Java name.
            {[5]label  => taken    => 'taken' is taken: one of the two would hide the other.
            [2]label=  => children => The new name would cause an error at
            </[1]Badge => badge    => The new name would cause an error at
            String [   => Text     => 'String' is not declared in this project's sources.
            <memo>     => note     => Only components, their attributes and Java names can be renamed.
            """)
    void aRenameThatWouldBreakTheProgramIsRefused(String at, String newName, String reason) {
        assertThatThrownBy(() -> rename(at, newName))
                .isInstanceOf(CompletionException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void referencesLeaveOutTheDeclarationIfAskedTo() {
        Marked marked = caretIn("+ [3]price");
        var params = new ReferenceParams(
                editor.with(uri("shop/Page.jvx"), marked), marked.position(), new ReferenceContext(false));

        assertThat(List.<Location>copyOf(Editor.await(editor.documents().references(params))))
                .map(it -> Marked.shown(it.getRange()))
                .containsExactly("1:26-1:31", "7:43-7:48");
    }

    private static WorkspaceEdit rename(String at, String newName) {
        Marked marked = caretIn(at);
        return Editor.await(editor.documents()
                .rename(new RenameParams(editor.with(uri("shop/Page.jvx"), marked), marked.position(), newName)));
    }

    /** Puts the caret after the first letter in some text of the page. */
    private static Marked caretIn(String text) {
        return Marked.of(plain(
                SOURCES.get("shop/Page.jvx").replaceFirst(Pattern.quote(text), text.replaceFirst("\\p{L}", "$0|"))));
    }

    private static String plain(String source) {
        return MARK.matcher(source).replaceAll("");
    }

    private static String uri(String name) {
        return folder.toUri() + name;
    }
}
