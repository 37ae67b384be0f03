package dev.jsx4j.compiler.nesting;

import static org.assertj.core.api.Assertions.assertThat;

import com.acme.book.Book;
import dev.jsx4j.Element;
import dev.jsx4j.compiler.nesting.RandomProgram.Mode;
import dev.jsx4j.compiler.nesting.RandomProgram.Source;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.spi.Schema;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the build's findings against what rendering seeded programs with every input really does. */
class NestingPropertiesTest {
    private static final int PROGRAMS_PER_FILE = 40;
    private static final int FILES = Integer.getInteger("jsx4j.files", Boolean.getBoolean("jsx4j.slow") ? 6 : 1);

    /** A render reports only the first wrong order or count of a parent, so those codes count as one. */
    private static final String ORDER = "order";

    private int findings;
    private int wrongPages;
    private int rightPages;

    @ParameterizedTest
    @EnumSource
    void findingsAreRealAndNoKnownFaultIsMissed(Mode mode) throws ReflectiveOperationException {
        for (int file = 0; file < FILES; file++) {
            judge(
                    IntStream.range(file * PROGRAMS_PER_FILE, (file + 1) * PROGRAMS_PER_FILE)
                            .mapToObj(seed -> new RandomProgram(seed, mode))
                            .toList(),
                    mode);
        }
        int programs = FILES * PROGRAMS_PER_FILE;
        System.out.printf("%s: %d findings, %d wrong pages, %d right%n", mode, findings, wrongPages, rightPages);
        assertThat(List.of(findings, wrongPages, rightPages)).allMatch(count -> count > programs / 8);
    }

    private void judge(List<RandomProgram> programs, Mode mode) throws ReflectiveOperationException {
        List<Source> lines =
                programs.stream().flatMap(program -> program.sources.stream()).toList();
        String text = lines.stream().map(Source::line).collect(Collectors.joining("\n"));
        Compilation compilation = Program.COMPILER.compile(List.of(SourceFile.of(
                "Page.jvx",
                Program.IMPORTS
                        + Program.expand("public class Page { static final E NONE = <></>;\n" + text + "\n}"))));
        assertThat(compilation.diagnostics()).noneMatch(Diagnostic::isError);
        Class<?> page = compilation.classLoader(getClass().getClassLoader()).loadClass("Page");

        for (Diagnostic finding : compilation.diagnostics()) {
            Source source = lines.get(finding.problem().location().line() - 2);
            findings++;
            assertThat(failuresOf(page, source))
                    .as("a false alarm:%n%s%n%s", finding, shown(source, lines))
                    .contains(kindOf(finding.problem().code()));
        }
        for (RandomProgram program : programs) {
            Source source = program.sources.get(program.sources.size() - 1);
            Set<String> failures = failuresOf(page, source);
            wrongPages += failures.isEmpty() ? 0 : 1;
            rightPages += failures.isEmpty() ? 1 : 0;
            // An order that data decides is not certain.
            failures.removeIf(kind -> mode == Mode.TANGLED || (mode == Mode.FLAGS && kind.equals(ORDER)));
            assertThat(compilation.diagnostics())
                    .filteredOn(finding -> source.reaches()
                            .contains(lines.get(finding.problem().location().line() - 2)
                                    .name()))
                    .map(finding -> kindOf(finding.problem().code()))
                    .as("a miss:%n%s", shown(source, lines))
                    .containsAll(failures);
        }
    }

    /** Renders a source with each input that its conditions tell apart, and returns what went wrong. */
    private static Set<String> failuresOf(Class<?> page, Source source) throws ReflectiveOperationException {
        Set<String> kinds = new HashSet<>();
        for (int input = 0; input < 16; input++) {
            Element<?> element = (Element<?>) page.getMethod(source.name() + "_", boolean.class, int.class)
                    .invoke(null, input % 2 == 0, input / 2 - 1);
            Schema.of(Book.class).plan(element.toMarkup(), problem -> kinds.add(kindOf(problem.code())));
        }
        return kinds;
    }

    private static String kindOf(String code) {
        return code.contains("child") ? ORDER : code;
    }

    private static String shown(Source source, List<Source> all) {
        return all.stream()
                .filter(other -> source.reaches().contains(other.name()))
                .map(Source::line)
                .collect(Collectors.joining("\n"));
    }
}
