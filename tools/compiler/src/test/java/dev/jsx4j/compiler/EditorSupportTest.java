package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.acme.memo.Memo;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.SourceMap;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.TagNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.RecordComponentElement;
import org.junit.jupiter.api.Test;

class EditorSupportTest {
    private static Compilation check(String markup) {
        return Page.COMPILER.check(List.of(Page.of(markup).source()));
    }

    @Test
    void theSourceMapLeadsThereAndBack() {
        CompiledFile file =
                check("<para id=\"a\">\n{toString().trim()}</para>").files().get(0);
        SourceMap map = file.sourceMap();
        int trim = file.source().text().indexOf("trim");

        int inJava = map.toJava(trim).orElseThrow();

        assertThat(map.java().substring(inJava)).startsWith("trim()");
        assertThat(map.toTemplate(inJava)).isEqualTo(trim);
        assertThat(map.toJava(file.source().text().indexOf("id="))).isEmpty();
        assertThat(map.toTemplate(map.java().indexOf(".fill(")))
                .isEqualTo(file.source().text().indexOf("<para"));
    }

    @Test
    void brokenMarkupGivesAPartialTreeWhoseHolesHaveTypes() {
        Compilation compilation = check("<para>{each(List.of(1), number -> number)}<link to=");
        CompiledFile file = compilation.files().get(0);
        Trees trees = Trees.instance(compilation.javac().orElseThrow());
        List<String> types = new ArrayList<>();

        new TreePathScanner<Void, Void>() {
            @Override
            public Void visitIdentifier(IdentifierTree name, Void unused) {
                if (name.getName().contentEquals("number")) {
                    types.add(trees.getTypeMirror(getCurrentPath()).toString());
                }
                return null;
            }
        }.scan(new TreePath(file.tree().orElseThrow()), null);

        assertThat(file.syntax().code().markup().get(0).children())
                .last()
                .matches(child -> ((TagNode) child).name().equals("link"));
        assertThat(types).containsExactly("java.lang.Integer");
    }

    @Test
    void markupKnowsThePlaceThatItWasCheckedIn() {
        CompiledFile file =
                check("<list>{each(List.of(1), i -> <item/>)}</list>").files().get(0);
        TagNode list = file.syntax().code().markup().get(0);
        TagNode item = ((Child.Hole) list.children().get(0)).code().markup().get(0);

        assertThat(file.contextOf(list).orElseThrow().parent()).isNull();
        assertThat(file.contextOf(item).orElseThrow().parent()).hasToString("<list>");
    }

    @Test
    void aRecordsRequiredAttributesAreKnown() {
        Compilation compilation = check("<gap/>");
        List<? extends RecordComponentElement> components = compilation
                .javac()
                .orElseThrow()
                .getElements()
                .getTypeElement(Memo.Stamp.class.getCanonicalName())
                .getRecordComponents();
        assertThat(components).map(compilation.files().get(0)::isRequired).containsExactly(true, false);
    }

    @Test
    void aProjectDescriptionSurvivesItsJson() {
        ProjectDescription project = new ProjectDescription(
                List.of(Path.of("a b.jar")),
                List.of(Path.of("src")),
                List.of(),
                StandardCharsets.ISO_8859_1,
                List.of("-g"));
        assertThat(ProjectDescription.fromJson(project.toJson(), "main.json")).isEqualTo(project);
        assertThatThrownBy(() -> ProjectDescription.fromJson("{\"version\": 2}", "main.json"))
                .hasMessage(
                        "main.json:1:1: this is not a project description of version 1 [invalid-json]\n  Build the project again.");
    }
}
