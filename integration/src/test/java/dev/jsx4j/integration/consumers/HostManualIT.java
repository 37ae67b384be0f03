package dev.jsx4j.integration.consumers;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows the pages on writing a host from top to bottom, in a folder outside the checkout, as a reader would. The words
 * that open a fence say what to do with it:
 *
 * <pre>
 * console           run each line that starts with $, and compare what jsx4j prints with the lines below it
 * java from=PATH    find these lines in that file, which a build compiles
 * java save=PATH    write that file
 * diff edit=PATH    add the lines that start with + to that file
 * </pre>
 */
@Tag("slow")
class HostManualIT {
    private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w+)(?: (\\w+)=(\\S+))?\\n(.*?)^```$");

    @TempDir
    Path home;

    private Path current;

    @ParameterizedTest
    @ValueSource(strings = {"custom-hosts.md", "second-renderer.md"})
    void everyStepWorksAsWritten(String page) throws IOException {
        current = home;
        String text = Files.readString(Run.ROOT.resolve("docs").resolve(page));
        int fences = 0;
        for (Matcher fence = FENCE.matcher(text); fence.find(); fences++) {
            if (fence.group(2) != null) {
                follow(fence.group(2), fence.group(3), fence.group(4));
            } else if (fence.group(1).equals("console")) {
                runSession(fence.group(4));
            } else {
                assertThat(fence.group(1))
                        .as("A fence that no test checks:%n%s", fence.group())
                        .isIn("sh", "text");
            }
        }
        assertThat(text.lines().filter(line -> line.contains("```")))
                .isNotEmpty()
                .hasSize(2 * fences);
    }

    private void follow(String action, String path, String body) throws IOException {
        Path file = (path.startsWith("examples/") ? Run.ROOT : home).resolve(path);
        switch (action) {
            case "from" -> assertThat(unindented(Files.readString(file))).contains(unindented(body));
            case "save" -> Folders.write(file, body);
            case "edit" ->
                Folders.edit(
                        file,
                        body.replaceAll("(?m)^\\+.*\n", "").replaceAll("(?m)^ ", ""),
                        body.replaceAll("(?m)^[ +]", ""));
            default -> throw new AssertionError("No such action: " + action);
        }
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
                assertThat(command).startsWith("jsx4j ");
                Run run =
                        Run.jsx4j(current, command.substring("jsx4j ".length()).split(" ", -1));
                assertThat(run.out() + run.err()).as(command).isEqualTo(step.substring(command.length() + 1));
            }
        }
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

    private static String unindented(String text) {
        return text.replaceAll("(?m)^ +", "");
    }
}
