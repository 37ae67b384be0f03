package dev.jsx4j.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.acme.memo.Memo;
import dev.jsx4j.Element;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.spi.Schema;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A template with some members on line 1, and one markup expression that starts at line 2, column 1. */
record Page(String members, String markup) {
    static final List<Path> CLASSPATH = Stream.of(Element.class, Memo.class, Nullable.class)
            .map(Page::homeOf)
            .toList();
    static final TemplateCompiler COMPILER = builder().build();

    static TemplateCompiler.Builder builder() {
        return TemplateCompiler.builder()
                .schemas(List.of(Schema.of(Memo.class)))
                .classpath(CLASSPATH);
    }

    static Page of(String markup) {
        return new Page("", markup);
    }

    /** Returns a page with other members beside its markup. */
    Page with(String more) {
        return new Page(members + more.replace('\n', ' '), markup);
    }

    SourceFile source() {
        return SourceFile.of(
                "Page.jvx",
                "import static dev.jsx4j.Elements.each; import com.acme.memo.Memo; import dev.jsx4j.*;"
                        + " import java.time.*; import java.util.*; import java.util.function.*;"
                        + " import java.util.stream.*; import org.jspecify.annotations.Nullable;"
                        + " public record Page() implements Component<Memo> { " + members
                        + " public Element<Memo> render() { return\n" + markup + ";\n}\n}\n");
    }

    String render() {
        return render(COMPILER.compile(List.of(source())), "Page");
    }

    /** Returns a line for each diagnostic, with its place, code, message and advice. */
    String errors() {
        return errors(COMPILER.check(List.of(source())));
    }

    static String errors(Compilation compilation) {
        return compilation.diagnostics().stream()
                .map(each -> each.problem().location().line() + ":"
                        + each.problem().location().column() + " "
                        + each.problem().code() + ": " + each.messageWithAdvice())
                .collect(Collectors.joining("\n"));
    }

    static String render(Compilation compilation, String component) {
        assertThat(compilation.diagnostics()).noneMatch(Diagnostic::isError);
        try {
            Class<?> type = compilation.classLoader(Page.class.getClassLoader()).loadClass(component);
            return Memo.render((Element<?>) type.getConstructor().newInstance());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(component + " cannot be made", e);
        }
    }

    private static Path homeOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
