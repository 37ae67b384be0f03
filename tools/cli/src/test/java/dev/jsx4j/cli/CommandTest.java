package dev.jsx4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.cli.hosts.Memo;
import dev.jsx4j.cli.hosts.Sign;
import dev.jsx4j.compiler.DeepStack;
import dev.jsx4j.spi.HostProvider;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this JVM, with two made-up hosts bundled. In an argument, {@code ~/} is the test's folder. */
abstract class CommandTest {
    @TempDir
    static Path bundled;

    @TempDir
    Path folder;

    record Result(int exitCode, String out, String err) {}

    @BeforeAll
    static void bundleHosts() throws IOException {
        bundle("memo", Memo.class);
        bundle("sign", Sign.class);
        writeJar("memo/extensions/stamps", "META-INF/jsx4j/memo.json", """
                {"version": 1, "elements": {"stamp": {"description": "A stamp.", "categories": ["block"]}}}""");
    }

    static Result printed(String out) {
        return new Result(0, out, "");
    }

    static Result wrongInput(String err) {
        return new Result(1, "", err);
    }

    static Result wrongCall(String message) {
        return new Result(2, "", "jsx4j: " + message + "\n");
    }

    /** Returns a component whose markup starts on line 3. */
    static String component(String header, String markup) {
        return "import dev.jsx4j.*; import dev.jsx4j.cli.hosts.Memo; import java.util.*;\n"
                + "public record " + header + " implements Component<Memo> { public Element<Memo> render() {\n"
                + "return " + markup + ";\n} }\n";
    }

    Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(UTF_8));
    }

    Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    Result run(String commandLine) {
        return pipe("", commandLine);
    }

    Result pipe(String stdin, String commandLine) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(stdin.getBytes(UTF_8)),
                out,
                new PrintStream(err, true, UTF_8),
                new BundledHosts(bundled));
        int exitCode = DeepStack.start(() -> Main.run(terminal, arguments(commandLine)))
                .join();
        return new Result(exitCode, relative(out), relative(err));
    }

    String[] arguments(String commandLine) {
        return Arrays.stream(commandLine.split(" ", -1))
                .filter(argument -> !argument.isEmpty())
                .map(argument -> argument.replace("~/", folder + File.separator))
                .toArray(String[]::new);
    }

    private String relative(ByteArrayOutputStream printed) {
        return printed.toString(UTF_8).replace(folder + File.separator, "");
    }

    /** Bundles a jar that holds one text file. */
    static void writeJar(String bundledFolder, String entry, String text) throws IOException {
        Path jar = Files.createDirectories(bundled.resolve(bundledFolder)).resolve("one.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry(entry));
            out.write(text.getBytes(UTF_8));
        }
    }

    private static void bundle(String id, Class<?> provider) throws IOException {
        Path jar = Files.createDirectories(bundled.resolve(id)).resolve(id + ".jar");
        String classFile = provider.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                InputStream bytes = provider.getResourceAsStream("/" + classFile)) {
            out.putNextEntry(new JarEntry("META-INF/services/" + HostProvider.class.getName()));
            out.write(provider.getName().getBytes(UTF_8));
            out.putNextEntry(new JarEntry(classFile));
            bytes.transferTo(out);
        }
    }
}
