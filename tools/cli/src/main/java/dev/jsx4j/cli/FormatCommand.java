package dev.jsx4j.cli;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.formatter.FormattedFile;
import dev.jsx4j.formatter.TemplateFormatter;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Lays out templates in place, and lists those that it changed.")
final class FormatCommand extends HostCommand {
    /** Enough for any byte-order mark. */
    private static final int MARK_BYTES = 3;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "A template, a folder, or - to format standard input to standard output.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--check",
            description = "Write nothing. List the files that would change, and exit with 1 if any would.")
    private boolean onlyChecks;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    private boolean foundUnformatted;

    @Override
    void run(AvailableHosts hosts, CommandReport report) throws IOException {
        TemplateFormatter formatter = new TemplateFormatter(hosts.schemas());
        PushbackInputStream in = new PushbackInputStream(terminal().in(), MARK_BYTES);
        byte[] head = paths.stream().anyMatch(InputFile::isDash) ? in.readNBytes(MARK_BYTES) : new byte[0];
        in.unread(head);
        Terminal terminal =
                new Terminal(in, terminal().out(), terminal().err(), terminal().bundledHosts());
        for (Path path : paths) {
            if (Files.isRegularFile(path) && !InputFile.hasExtension(path, "jvx")) {
                throw new WrongCall(path + " is not a .jvx file, and only templates are formatted.");
            }
        }
        for (InputFinder.Found found : InputFinder.find(paths, Set.of("jvx"), terminal)) {
            SourceFile source = found.input().readSource(encoding.charset);
            try {
                finish(source, new FormattedFile(source, encoding.charset, formatter), head);
            } catch (MarkupException e) {
                e.problems().forEach(problem -> report.add(Diagnostic.of(Diagnostic.Severity.ERROR, problem, source)));
            }
        }
    }

    @Override
    int exitCodeWithoutErrors() {
        return onlyChecks && foundUnformatted ? 1 : 0;
    }

    private void finish(SourceFile source, FormattedFile file, byte[] headOfInput) throws IOException {
        foundUnformatted |= file.differs();
        if (source.path().isEmpty() && !onlyChecks) {
            terminal().out().write(file.bytesLike(headOfInput));
            terminal().out().flush();
        } else if (file.differs()) {
            if (!onlyChecks) {
                write(source, file);
            }
            terminal().result(source.name());
        }
    }

    private static void write(SourceFile source, FormattedFile file) {
        try {
            file.write();
        } catch (IOException e) {
            throw new MarkupException(new Problem(
                    new Location(source.name(), 0, 0),
                    "io-error",
                    "this cannot be written: " + Failures.reason(e),
                    ""));
        }
    }
}
