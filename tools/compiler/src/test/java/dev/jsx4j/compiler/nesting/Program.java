package dev.jsx4j.compiler.nesting;

import com.acme.book.Book;
import dev.jsx4j.Element;
import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.spi.Schema;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A template in shorthand: {@code E} is {@code Element<Book>}, and a line {@code component Card(int n) BODY} is a
 * record. The members start on line 2, and each expression follows on a line of its own.
 */
record Program(String members) {
    static final List<Path> CLASSPATH = Stream.of(Element.class, Book.class, Nullable.class)
            .map(Program::homeOf)
            .toList();
    static final TemplateCompiler COMPILER = builder().build();
    static final String IMPORTS = "import static dev.jsx4j.Elements.*; import com.acme.book.Book; import dev.jsx4j.*;"
            + " import java.util.*; import java.util.function.*; import java.util.stream.*;"
            + " import org.jspecify.annotations.Nullable; ";

    static TemplateCompiler.Builder builder() {
        return TemplateCompiler.builder()
                .schemas(List.of(Schema.of(Book.class)))
                .classpath(CLASSPATH);
    }

    static String expand(String shorthand) {
        return shorthand
                .replaceAll(
                        "(?m)^(public )?component (\\w+(?:<T>)?\\(.*?\\)) -> (.*)$",
                        "$1record $2 implements Component<Book> { public E render() { return $3; } }")
                .replaceAll(
                        "(?m)^(public )?component (\\w+\\(.*?\\)) \\{(.*)$",
                        "$1record $2 implements Component<Book> { public E render() {$3 }")
                .replaceAll("\\bE\\b", "Element<Book>");
    }

    /** The expressions can use the data {@code flag}, {@code other}, {@code n}, {@code name} and {@code names}. */
    SourceFile source(List<String> expressions) {
        String methods = IntStream.range(0, expressions.size())
                .mapToObj(i -> "Object m" + i + "(boolean flag, boolean other, int n, String name, List<String> names)"
                        + " { return " + expressions.get(i) + "; }\n")
                .collect(Collectors.joining());
        return SourceFile.of("Page.jvx", IMPORTS + "public class Page {\n" + expand(members + methods) + "}\n");
    }

    /** Returns the diagnostics of one expression and of the members, a line for each. */
    String report(String expression) {
        return report(COMPILER.check(List.of(source(List.of(expression)))));
    }

    /**
     * Checks lines of the form {@code EXPRESSION} or {@code EXPRESSION => CODES}, and returns them with the codes that
     * were found. An error's code ends in {@code !}. Whatever is found in the members comes first.
     */
    String judged(String table) {
        List<String> expressions =
                table.lines().map(line -> line.replaceFirst(" => .*", "")).toList();
        int firstLine = 2 + (int) members.lines().count();
        List<String> lines = new ArrayList<>(expressions);
        StringBuilder elsewhere = new StringBuilder();
        for (var found : COMPILER.check(List.of(source(expressions))).diagnostics()) {
            int index = found.problem().location().line() - firstLine;
            if (index < 0 || index >= lines.size()) {
                elsewhere.append(found).append('\n');
            } else {
                String line = lines.get(index);
                String code =
                        found.isFromJavac() ? found.toString() : found.problem().code();
                lines.set(index, line + (line.contains(" => ") ? " " : " => ") + code + (found.isError() ? "!" : ""));
            }
        }
        return elsewhere + String.join("\n", lines) + "\n";
    }

    static String report(Compilation compilation) {
        return compilation.diagnostics().stream()
                .map(each -> each.problem().location().line() + " " + each.severity() + ": "
                        + each.problem().message() + " [" + each.problem().code() + "]")
                .collect(Collectors.joining("\n"));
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
