package dev.jsx4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class CompileCommandTest extends CommandTest {
    @Test
    void writesJavaThatJavacTakesInAnyEncoding() throws IOException {
        write("src/a/Page.jvx", "package a; " + component("Page()", "<memo>é<Card/></memo>"));
        write("src/a/Card.jvx", "package a; " + component("Card()", "<box>{\"ü\".strip()}</box>"));
        assertThat(run("compile --out ~/out ~/src/a/Page.jvx")).isEqualTo(printed(""));
        try (AvailableHosts hosts = new AvailableHosts(new BundledHosts(bundled), List.of(), List.of(), List.of())) {
            String classpath = hosts.compileClasspath().stream()
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
            String[] javac = arguments("-Werror -encoding US-ASCII -sourcepath ~/out ~/out/a/Page.java -cp ?");
            javac[javac.length - 1] = classpath;
            assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac))
                    .isZero();
        }
        assertThat(folder.resolve("out/a/Card.class")).exists();
    }

    @Test
    void leavesAnUnchangedFileAlone() throws IOException {
        write("Page.jvx", component("Page()", "<memo/>"));
        run("compile --out ~/out ~/Page.jvx");
        Path java = Files.setLastModifiedTime(folder.resolve("out/Page.java"), FileTime.fromMillis(0));
        assertThat(run("compile --out ~/out ~/Page.jvx")).isEqualTo(printed(""));
        assertThat(Files.getLastModifiedTime(java).toMillis()).isZero();
    }

    @Test
    void writesNothingAfterAnErrorUnlessItIsLeftToJavac() throws IOException {
        write("Good.jvx", component("Good()", "<memo/>"));
        write("Page.jvx", component("Page()", "<memo>{NotYetGenerated.text()}</memo>"));
        assertThat(run("compile --out ~/out ~/").exitCode()).isOne();
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(run("compile --out ~/out --defer-java-errors ~/")).isEqualTo(printed(""));
        assertThat(folder.resolve("out/Page.java")).content().contains("NotYetGenerated.text()");
    }
}
