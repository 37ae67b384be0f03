package dev.jsx4j.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.compiler.ProjectDescription;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectTest {
    private static final String PAGE = """
            package shop;

            import shop.parts.Badge;

            class Page { Object page = <memo><Badge label="new"/></memo>; }
            """;

    @TempDir
    Path folder;

    @Test
    void anotherFilesUnsavedTextCountsUntilItIsClosed() throws Exception {
        String badge = write("shop/parts/Badge.jvx", badge("label"));
        String page = uri("shop/Page.jvx");
        try (Editor editor = Editor.rich()) {
            assertThat(editor.check(page, PAGE)).isEmpty();
            editor.type(badge, "\n" + badge("label, String colour"));
            editor.awaitCodes(page, "missing-attribute");
            assertThat(editor.define(page, Marked.of(PAGE.replace("<Badge", "<|Badge"))))
                    .containsExactly(new Location(badge, new Range(new Position(2, 14), new Position(2, 19))));
            editor.closeDocument(badge);
            editor.awaitCodes(page);
        }
    }

    @Test
    void filesThatComeOrChangeOnTheDiskAreNoticed() throws Exception {
        String page = uri("shop/Page.jvx");
        try (Editor editor = Editor.rich()) {
            assertThat(editor.check(page, PAGE)).anyMatch(it -> it.contains("unknown-component"));
            write("shop/parts/Badge.jvx", badge("label"));
            editor.awaitCodes(page);
            write("shop/parts/Badge.jvx", badge("label, String colour"));
            editor.awaitCodes(page, "missing-attribute");
        }
    }

    @Test
    void aComponentOfAnotherPackageIsOfferedWithItsImport() throws Exception {
        write("shop/parts/Badge.jvx", badge("label"));
        write("shop/Banner.jvx", badge("label").replace("Badge", "Banner").replace("shop.parts", "shop"));
        Marked marked = Marked.of("package shop;\r\n\r\nimport java.util.List;\r\nclass Page { Object page = <Ba|; }");
        try (Editor editor = Editor.rich()) {
            List<CompletionItem> items = editor.complete(uri("shop/Page.jvx"), marked).stream()
                    .filter(item -> item.getKind() == CompletionItemKind.Class)
                    .toList();
            assertThat(items).extracting(CompletionItem::getLabel).containsExactly("Banner", "Badge");
            assertThat(items.get(0).getAdditionalTextEdits()).isNull();
            assertThat(marked.edited(items.get(1).getAdditionalTextEdits()))
                    .contains("List;\r\nimport shop.parts.Badge;\r\nclass");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"my caf%C3%A9", "my%20caf%c3%a9", "my café"})
    void aUriMayHaveSpacesAndAccentsHoweverItSpellsThem(String spelling) throws Exception {
        String badge = write("my%20caf%C3%A9/shop/parts/Badge.jvx", badge("label"));
        String page = folder.toUri() + spelling + "/shop/Page.jvx";
        try (Editor editor = Editor.rich()) {
            assertThat(editor.check(page, PAGE)).isEmpty();
            assertThat(editor.define(page, Marked.of(PAGE.replace("<Badge", "<|Badge"))))
                    .extracting(Location::getUri)
                    .containsExactly(badge);
        }
    }

    @Test
    void aMavenProjectHasTheHostsOfItsLastBuild() throws Exception {
        write("pom.xml", "<project/>");
        String page = uri("src/main/java/Page.jvx");
        try (Editor editor = Editor.plain(Editor.SCHEMAS)) {
            assertThat(editor.check(page, "class Page { Object page = <memo><seal/></memo>; }"))
                    .singleElement()
                    .asString()
                    .contains("unknown-element");
            assertThat(editor.messages)
                    .containsExactly("jsx4j does not know the classpath of " + folder
                            + " yet. Run 'mvn test-compile' there, with jsx4j-maven-plugin in its pom.xml.");

            describe("main", Editor.CLASSPATH.subList(0, 2));
            editor.awaitCodes(page, "no-host");
            describe("main", Editor.CLASSPATH);
            editor.awaitCodes(page, "unknown-element");
            write("src/main/resources/META-INF/jsx4j/memo.json", """
                    {"version": 1, "elements": {"seal": {"description": "A seal.", "categories": ["block"]}}}""");
            editor.awaitCodes(page);

            Files.delete(folder.resolve("target/jsx4j/main.json"));
            assertThat(editor.check(page, "class Page { Object page = <seal/>; }"))
                    .isEmpty();
        }
    }

    @Test
    void aGradleProjectHasTheHostsOfItsLastBuild() throws Exception {
        write("build.gradle.kts", "");
        String page = uri("src/main/java/Page.jvx");
        try (Editor editor = Editor.plain(List.of())) {
            assertThat(editor.check(page, "class Page { Object page = <rulle/>; }"))
                    .singleElement()
                    .asString()
                    .contains("no-host");
            assertThat(editor.messages).singleElement().asString().contains("Run 'gradle testClasses' there");

            write(
                    "build/jsx4j/main.json",
                    new ProjectDescription(
                                    Editor.CLASSPATH,
                                    List.of(folder.resolve("src/main/java")),
                                    List.of(),
                                    UTF_8,
                                    List.of())
                            .toJson());
            editor.awaitCodes(page, "unknown-element");
        }
    }

    @Test
    void templatesThatAreNotOpenFollowWhatTheyUse() throws Exception {
        String page = write("shop/Page.jvx", PAGE);
        write("shop/parts/Badge.jvx", badge("label, String colour"));
        write("node_modules/Broken.jvx", "<");
        try (Editor editor = Editor.rich(folder)) {
            editor.awaitCodes(page, "missing-attribute");
            write("shop/parts/Badge.jvx", badge("label"));
            editor.awaitCodes(page);
            Files.delete(folder.resolve("shop/parts/Badge.jvx"));
            editor.awaitCodes(page, "java-unknown-type", "unknown-component");
            Files.delete(folder.resolve("shop/Page.jvx"));
            editor.awaitCodes(page);

            assertThat(editor.published).allMatch(params -> params.getUri().equals(page));
        }
    }

    @Test
    void theWorkspacesSymbolsAreFoundByTheirLetters() throws Exception {
        String badge = write("shop/parts/Badge.jvx", badge("label"));
        write("shop/Page.jvx", PAGE);
        try (Editor editor = Editor.rich(folder)) {
            var found = Editor.await(editor.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("bdG")));

            assertThat(found.getRight())
                    .map(it -> it.getContainerName() + " " + it.getName() + " "
                            + it.getLocation().getLeft().getUri())
                    .containsExactly("shop.parts Badge " + badge);
        }
    }

    @Test
    void whatLombokAddsIsReadFromTheLastBuildAndIsNoErrorBeforeIt() throws Exception {
        write("pom.xml", "<project/>");
        write("src/main/java/User.java", "@lombok.Value class User { String name; }");
        Path classes = folder.resolve("target/classes");
        write(
                "target/jsx4j/main.json",
                new ProjectDescription(
                                Editor.CLASSPATH,
                                List.of(folder.resolve("src/main/java")),
                                List.of(),
                                UTF_8,
                                List.of(),
                                classes)
                        .toJson());
        String page = uri("src/main/java/Page.jvx");
        String text = "class Page { Object f(User user) { return <para>{user.getName()}{user.getNmae()}</para>; } }";
        try (Editor editor = Editor.plain(List.of())) {
            assertThat(editor.check(page, text)).isEmpty();

            Path processed =
                    Path.of(URI.create(write("User.java", "class User { String getName() { return null; } }")));
            ToolProvider.getSystemJavaCompiler().run(null, null, null, "-d", classes.toString(), processed.toString());
            editor.awaitCodes(page, "java-error");
            assertThat(editor.complete(page, Marked.of(text.replace("getNmae()", "|"))))
                    .map(CompletionItem::getLabel)
                    .contains("getName");
        }
    }

    @Test
    void testsHaveTheirOwnClasspathAndSeeTheMainSources() throws Exception {
        write("pom.xml", "<project/>");
        write("src/main/java/shop/parts/Badge.jvx", badge("label"));
        describe("main", Editor.CLASSPATH.subList(0, 2));
        describe("test", Editor.CLASSPATH);
        try (Editor editor = Editor.plain(List.of())) {
            assertThat(editor.check(uri("src/test/java/shop/Page.jvx"), PAGE)).isEmpty();
            assertThat(editor.messages).isEmpty();
        }
    }

    @Test
    void aBrokenDescriptionIsReportedUntilTheNextBuild() throws Exception {
        write("pom.xml", "<project/>");
        write("target/jsx4j/main.json", "{\"version\": 99}");
        String page = uri("src/main/java/Page.jvx");
        Marked marked = Marked.of("class Page { Object page = <|memo/>; }");
        try (Editor editor = Editor.plain(List.of())) {
            assertThat(editor.check(page, marked.text()))
                    .containsExactly("0:0-0:37 Error invalid-json: " + folder.resolve("target/jsx4j/main.json")
                            + ":1:1: this is not a project description of version 1. Build the project again.");
            assertThat(editor.complete(page, marked)).isEmpty();
            describe("main", Editor.CLASSPATH);
            editor.awaitCodes(page);
        }
    }

    private static String badge(String components) {
        return """
                package shop.parts;
                public record Badge(String %s) implements dev.jsx4j.Component<com.acme.memo.Memo> {
                    public dev.jsx4j.Element<com.acme.memo.Memo> render() { return <rule/>; }
                }
                """.formatted(components);
    }

    private void describe(String set, List<Path> classpath) throws IOException {
        Path sources = folder.resolve("src").resolve(set);
        ProjectDescription description = new ProjectDescription(
                classpath, List.of(sources.resolve("java")), List.of(sources.resolve("resources")), UTF_8, List.of());
        write("target/jsx4j/" + set + ".json", description.toJson());
    }

    private String uri(String name) {
        return folder.toUri() + name;
    }

    private String write(String name, String text) throws IOException {
        Path file = Path.of(URI.create(uri(name)));
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        return uri(name);
    }
}
