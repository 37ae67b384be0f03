package dev.jsx4j.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compile", description = "Writes the Java sources of templates, for any build tool.")
final class CompileCommand extends HostCommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A template, a folder, or - for standard input.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The root of the packages to write.")
    private Path out = Path.of("");

    @Option(
            names = "--defer-java-errors",
            description = "Leave errors in Java to javac, for code that an annotation processor has yet to make.")
    private boolean defersJavaErrors;

    @Option(names = "--strict", description = "Treat every warning as an error.")
    private boolean strict;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    @Override
    boolean isStrict() {
        return strict;
    }

    @Override
    void run(AvailableHosts hosts, CommandReport report) throws IOException {
        if (Files.exists(out) && !Files.isDirectory(out)) {
            throw new WrongCall("--out names the file " + out + ". Name a folder.");
        }
        List<SourceFile> templates = new ArrayList<>();
        for (InputFinder.Found file : InputFinder.find(paths, Set.of("jvx"), terminal())) {
            if (file.input().isJson()) {
                throw new WrongCall(file.input().name() + " is JSON, and only templates are compiled.");
            }
            templates.add(file.input().readSource(encoding.charset));
        }
        try (TemplateCompiler compiler = hosts.compiler(encoding.charset)) {
            Compilation compilation = compiler.check(templates);
            compilation.diagnostics().stream()
                    .filter(diagnostic -> !(defersJavaErrors && diagnostic.isFromJavac()))
                    .forEach(report::add);
            for (CompiledFile file : report.hasErrors() ? List.<CompiledFile>of() : compilation.files()) {
                if (file.source().isTemplate()) {
                    // ASCII reads the same in whichever encoding the user's build tool gives javac.
                    writeIfChanged(out.resolve(file.javaPath()), file.javaBytes(US_ASCII));
                }
            }
        }
    }

    /** Leaves an unchanged file alone, so that the user's build tool does not compile it again. */
    private static void writeIfChanged(Path file, byte[] content) throws IOException {
        if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
            OutputFiles.write(file, content);
        }
    }
}
