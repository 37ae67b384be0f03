package dev.jsx4j.compiler.nesting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.Location;
import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.summary.FileSummaries;
import dev.jsx4j.compiler.summary.Summary;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Summaries travel with the class files that plain javac makes of the generated Java. */
class LibrariesTest {
    private static final String LIBRARY = "package lib; " + Program.IMPORTS + Program.expand("""
            public class Ui {
            public component Card() -> <Hidden/>
            public component Text(boolean inline, @Nullable String note) -> inline && note == null ? <em/> : <box/>
            public component Lead(E children) -> <para>{children}</para>
            public component Steps(@Holds("item+") E children) -> <list>{children}</list>
            public static E rows(List<@Nullable String> names, int... more) { return each(names, name -> <item>é {name}</item>); }
            public static final E RULE = <box/>;
            public interface Parts { @Holds("item*") E items(); }
            }
            component Hidden() -> <box/>
            """);

    private static final String USES = """
            <box><para><lib.Ui.Card/></para>
            <para><lib.Ui.Text inline/><lib.Ui.Text inline note="a"/></para>
            <lib.Ui.Lead><box/></lib.Ui.Lead>
            <para>{lib.Ui.rows(names)}{lib.Ui.RULE}</para>
            <lib.Ui.Steps><box/></lib.Ui.Steps>
            <para>{((lib.Ui.Parts) null).items()}</para></box>""";

    private static final String DECLARED = """
            6 error: <box> cannot stand in 'children' of <Steps>, which holds "item+" [misplaced-element]
            7 error: items() is declared to hold <item>, which cannot stand in <para> [misplaced-element]""";

    @TempDir
    Path folder;

    private static CompiledFile generate(String library) {
        var compilation = Program.COMPILER.check(List.of(SourceFile.of("Ui.jvx", library)));
        assertThat(compilation.diagnostics()).isEmpty();
        return compilation.files().get(0);
    }

    private String reportWith(String library, UnaryOperator<String> edit, Path... sourceRoots) throws IOException {
        Path java = Files.writeString(
                folder.resolve("Ui.java"), edit.apply(generate(library).java()), UTF_8);
        String classpath =
                Program.CLASSPATH.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        Path classes = Files.createDirectory(folder.resolve("classes"));
        String[] arguments = {"-encoding", "UTF-8", "-cp", classpath, "-d", classes.toString(), java.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        try (TemplateCompiler compiler = Program.builder()
                .classpath(Stream.concat(Program.CLASSPATH.stream(), Stream.of(classes))
                        .toList())
                .sourceRoots(List.of(sourceRoots))
                .build()) {
            return Program.report(compiler.check(List.of(new Program("").source(List.of(USES)))));
        }
    }

    @Test
    void aLibraryIsCheckedLikeOnesOwnCode() throws IOException {
        assertThat(reportWith(LIBRARY, java -> java)).isEqualTo("""
                2 warning: <Card> renders <Hidden> (Ui.jvx:2), which renders <box> (Ui.jvx:10), which cannot stand in\
                 <para> [misplaced-element]
                3 warning: <Text> renders <box> (Ui.jvx:3), which cannot stand in <para> [misplaced-element]
                4 warning: <box> cannot stand in <para>, where <Lead> puts its children (Ui.jvx:4) [misplaced-element]
                5 warning: rows() returns <item> (Ui.jvx:6), which cannot stand in <para> [misplaced-element]
                5 warning: RULE holds <box> (Ui.jvx:7), which cannot stand in <para> [misplaced-element]
                """ + DECLARED);
    }

    @Test
    void summariesLongerThanOneConstantAreRead() throws IOException {
        String large = LIBRARY.replace("<Hidden/>", "<><Hidden/>" + "<em/>".repeat(3000) + "</>");

        assertThat(reportWith(large, java -> java)).startsWith("2 warning: <Card> renders <Hidden>");
    }

    @Test
    void aLibraryWithNoSummariesOfThisVersionIsUnknown() throws IOException {
        assertThat(reportWith(LIBRARY, java -> java.replace("SUMMARIES_V1", "SUMMARIES_V2")))
                .isEqualTo(DECLARED);
    }

    @Test
    void damagedSummariesAreUnknown() throws IOException {
        assertThat(reportWith(LIBRARY, java -> java.replace("\\\"tag\\\",", "\\\"tag\\\",[],")))
                .isEqualTo(DECLARED);
    }

    @Test
    void anOldClassFileDoesNotSpeakForASource() throws IOException {
        Path sources = Files.createDirectories(folder.resolve("src/lib"));
        Files.writeString(
                sources.resolve("Ui.java"),
                LIBRARY.replaceAll("return .*?; }", "return Objects.requireNonNull(null); }")
                        .replace("<box/>", "List.<Element<Book>>of().get(0)"));

        assertThat(reportWith(LIBRARY, java -> java, folder.resolve("src"))).isEqualTo(DECLARED);
    }

    @Test
    void theTextHoldsAllThatTheSummariesDo() {
        FileSummaries written = generate(LIBRARY).summaries().orElseThrow();

        assertThat(FileSummaries.fromJson(written.toJson())).contains(written);
    }

    @Test
    void version1StaysReadable() {
        String frozen = """
                ["Ui.jvx","com.acme.book.Book",[["lib.Ui#$Lead.render()",["choice",\
                [["=",["variable","inline"],["value",true]],["tag",4,9,"para",[],[],["parameter","children"]]],\
                [["not",["<",["query","size",["variable","rows"]],["value",2]]],["of a later compiler"]]]]]]""";

        Summary.Choice choice = (Summary.Choice)
                FileSummaries.fromJson(frozen).orElseThrow().byKey().get("lib.Ui#$Lead.render()");

        assertThat(choice.branches())
                .map(Summary.Branch::then)
                .containsExactly(
                        new Summary.HostTag(
                                "para",
                                Map.of(),
                                List.of(),
                                new Summary.Parameter("children"),
                                new Location("Ui.jvx", 4, 9)),
                        Summary.UNKNOWN);
    }
}
