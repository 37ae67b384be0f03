package dev.jsx4j.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jsx4j.integration.Folders;
import dev.jsx4j.integration.Maven;
import dev.jsx4j.integration.Run;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows each page that has commands from top to bottom, in a folder outside the checkout, as a reader would. If the
 * page has the reader save a POM there, that project must build. {@link Fence} says how a page marks its steps.
 */
@Tag("slow")
class WalkthroughIT {
    @TempDir
    Path home;

    private Path current;

    static List<Page> pagesWithCommands() throws IOException {
        return Page.all().stream()
                .filter(page -> page.fences().stream()
                        .anyMatch(fence -> fence.language().equals("console")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void everyStepWorksAsWritten(Page page) throws IOException {
        current = home;
        for (Fence fence : page.fences()) {
            if (fence.language().equals("console")) {
                runSession(fence.body());
            } else if (fence.is("save")) {
                Folders.write(home.resolve(fence.argument()), fence.body());
            } else if (fence.is("edit")) {
                Folders.edit(home.resolve(fence.argument()), without('+', fence.body()), without('-', fence.body()));
            } else if (fence.is("from") && !Files.exists(Run.ROOT.resolve(fence.argument()))) {
                assertThat(fence.isExcerptOf(Files.readString(home.resolve(fence.argument()))))
                        .as("%s stands in %s", fence, fence.argument())
                        .isTrue();
            }
        }
        if (Files.exists(home.resolve("pom.xml"))) {
            Maven.build(home, "compile");
        }
    }

    /** Returns one side of a diff: the text that is left without the lines that start with a sign. */
    private static String without(char sign, String diff) {
        return diff.lines()
                .filter(line -> line.indexOf(sign) != 0)
                .map(line -> line.replaceFirst("^[ +-]", "") + "\n")
                .collect(Collectors.joining());
    }

    private void runSession(String session) throws IOException {
        for (String step : session.substring("$ ".length()).split("(?m)^\\$ ", -1)) {
            String command = step.substring(0, step.indexOf('\n'));
            if (command.startsWith("cd ")) {
                current = current.resolve(command.substring("cd ".length()));
            } else if (command.equals("mvn verify")) {
                assertThat(Maven.build(current, "verify")).containsPattern("Tests run: [1-9].*ContractTest");
            } else if (command.equals("mvn compile")) {
                compile();
            } else {
                assertThat(inShell(command).out()).as(command).isEqualTo(step.substring(command.length() + 1));
            }
        }
    }

    private Run inShell(String command) {
        ProcessBuilder jsx4j = Run.command(Run.ROOT, current);
        String launcher = jsx4j.command().stream().map(word -> "'" + word + "'").collect(Collectors.joining(" "));
        return Run.of(jsx4j.command("sh", "-c", "exec 2>&1; jsx4j() { " + launcher + " \"$@\"; }; " + command));
    }

    /** Does what {@code mvn compile} would, less the typed factories, in a fraction of its time. */
    private void compile() throws IOException {
        Path classes = current.resolve("target/classes");
        Path resources = current.resolve("src/main/resources");
        for (Path resource : Folders.filesBelow(resources)) {
            Folders.write(classes.resolve(resources.relativize(resource)), Files.readString(resource));
        }
        String classpath = Run.classpath().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", classpath, "-d", classes.toString()));
        Folders.filesBelow(current.resolve("src/main/java")).forEach(source -> arguments.add(source.toString()));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exitCode = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));
        assertThat(exitCode).as("%s", errors).isZero();
    }
}
