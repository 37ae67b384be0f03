package dev.jsx4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What all commands share: the choice of hosts, and the way from any failure to a message and an exit code. */
abstract class HostCommand implements Callable<Integer> {
    private static final int WRONG_INPUT = 1;

    @ParentCommand
    private @Nullable Main main;

    @Option(
            names = "--schema",
            paramLabel = "ID",
            description = "Use only this bundled host. Repeatable. A JSON tree needs exactly one.")
    private List<String> schemaIds = new ArrayList<>();

    @Option(
            names = "--extension",
            paramLabel = "NAME",
            split = ",",
            description = "Turn on a bundled extension of a host. Repeatable. 'jsx4j schema' lists them.")
    private List<String> extensions = new ArrayList<>();

    @Option(
            names = {"--classpath", "-cp"},
            paramLabel = "PATH",
            description = "Add your classes and schema jars, written as for java. Repeatable.")
    private List<String> classpaths = new ArrayList<>();

    /** Does the work. What is wrong with the input is added to the report, or thrown. */
    abstract void run(AvailableHosts hosts, CommandReport report) throws IOException;

    void show(CommandReport report) throws IOException {
        terminal().err().print(report.text());
    }

    /** Returns whether warnings count as errors. */
    boolean isStrict() {
        return false;
    }

    int exitCodeWithoutErrors() {
        return ExitCode.OK;
    }

    final Terminal terminal() {
        return Objects.requireNonNull(main).terminal;
    }

    @Override
    public final Integer call() {
        CommandReport report = new CommandReport(isStrict());
        try {
            report.catching(() -> runWithHosts(report));
            show(report);
            return report.hasErrors() ? WRONG_INPUT : exitCodeWithoutErrors();
        } catch (WrongCall e) {
            terminal().message(String.valueOf(e.getMessage()));
            return ExitCode.USAGE;
        } catch (IOException e) {
            terminal().message("the report cannot be written: " + e.getMessage());
            return WRONG_INPUT;
        }
    }

    private void runWithHosts(CommandReport report) throws IOException {
        List<Path> userClasspath = new ArrayList<>();
        for (String classpath : classpaths) {
            userClasspath.addAll(Classpaths.parse(classpath));
        }
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (AvailableHosts hosts =
                new AvailableHosts(terminal().bundledHosts(), schemaIds, extensions, userClasspath)) {
            thread.setContextClassLoader(hosts.loader());
            run(hosts, report);
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
