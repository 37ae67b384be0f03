package dev.jsx4j.compiler.nesting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two threads each take a half of these files, and each half uses the other. */
class ThreadsTest {
    private static final int FILES = 200;

    @TempDir
    Path folder;

    private final List<SourceFile> sources = new ArrayList<>();

    @BeforeEach
    void writeFiles() throws IOException {
        for (int i = 0; i < FILES; i++) {
            sources.add(write("C" + i + ".jvx", "class C" + i + " {}"));
        }
        write("Shared.java", "class Shared { static E block() { return new Second(1); } @Holds(\"bx\") E wrong; }");
        edit(0, "component C0() -> <para><C199/>{Shared.block()}</para>");
        edit(1, "component C1() -> <box/>\ncomponent Second(int n) -> <C1/>");
        edit(198, "component C198(Integer n) -> <para><Second n={n}/>{Shared.block()}{n.missing()}</para>");
        edit(199, "component C199() -> <C1/>");
    }

    private SourceFile write(String name, String shorthand) throws IOException {
        return SourceFile.read(
                Files.writeString(folder.resolve(name), Program.IMPORTS + "\n" + Program.expand(shorthand)), UTF_8);
    }

    private void edit(int number, String shorthand) throws IOException {
        sources.set(number, write("C" + number + ".jvx", shorthand));
    }

    private Compilation checkOnTwoThreads() {
        try (TemplateCompiler compiler = Program.builder().threads(2).build()) {
            return compiler.check(sources);
        }
    }

    @Test
    void twoThreadsFindAndWriteWhatOneDoes() {
        Compilation one = Program.COMPILER.check(sources);
        Compilation two = checkOnTwoThreads();

        assertThat(two.javac()).as("the one javac that an unsliced check has").isEmpty();
        assertThat(one.diagnostics()).hasSize(6);
        assertThat(two.diagnostics()).containsExactlyInAnyOrderElementsOf(one.diagnostics());
        assertThat(two.files().stream().map(CompiledFile::java))
                .isEqualTo(one.files().stream().map(CompiledFile::java).toList());
        assertThat(two.files().stream().map(CompiledFile::exports))
                .isEqualTo(one.files().stream().map(CompiledFile::exports).toList());
    }

    @Test
    void aClassThatBothHalvesDeclareIsReported() throws IOException {
        edit(150, "class C150 {} class C2 {}");

        assertThat(Program.report(checkOnTwoThreads())).contains("duplicate class: C2");
    }
}
