package dev.jsx4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.compiler.DeepStack;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. */
@Command(
        name = "jsx4j",
        description = "Checks, renders and compiles JSX templates for Java.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:Fine.", "1:The input is wrong.", "2:The call is wrong."},
        subcommands = {
            CheckCommand.class,
            RenderCommand.class,
            CompileCommand.class,
            FormatCommand.class,
            SchemaCommand.class,
            ImportCommand.class,
            PreviewCommand.class,
            NewHostCommand.class,
            LspCommand.class
        })
public final class Main {
    final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs one command and exits. */
    public static void main(String[] args) {
        // No command opens a window, so none should fail for want of a display.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        // What a renderer logs, such as a breach under --lenient, should look like the command's other messages.
        System.getProperties().putIfAbsent("java.util.logging.SimpleFormatter.format", "jsx4j: warning: %5$s%n");
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        // What a template prints must not end up in the result.
        System.setOut(err);
        System.setErr(err);
        BundledHosts bundledHosts =
                new BundledHosts(Classpaths.locationOf(Main.class).resolveSibling("hosts"));
        Terminal terminal = new Terminal(System.in, new FileOutputStream(FileDescriptor.out), err, bundledHosts);
        System.exit(DeepStack.start(() -> run(terminal, args)).join());
    }

    /** Runs one command and returns its exit code. */
    static int run(Terminal terminal, String... args) {
        CommandLine commands = new CommandLine(new Main(terminal))
                .setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8), true))
                .setErr(new PrintWriter(new OutputStreamWriter(terminal.err(), UTF_8), true))
                .setExpandAtFiles(false)
                .registerConverter(Path.class, Main::path)
                .setParameterExceptionHandler((wrong, unused) -> explain(wrong));
        if (args.length == 0) {
            commands.usage(commands.getErr());
            return ExitCode.USAGE;
        }
        return commands.execute(args);
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new TypeConversionException("Java cannot use the path '" + name
                    + "' here. If it has accents, choose a UTF-8 locale, such as LC_ALL=C.UTF-8.");
        }
    }

    private static int explain(ParameterException wrong) {
        CommandLine command = wrong.getCommandLine();
        command.getErr().println("jsx4j: " + wrong.getMessage());
        if (!UnmatchedArgumentException.printSuggestions(wrong, command.getErr())) {
            command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return ExitCode.USAGE;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"jsx4j " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
