package dev.jsx4j.build;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.build.BuildMessage.Level;
import dev.jsx4j.compiler.ClasspathSchemas;
import dev.jsx4j.compiler.ProjectDescription;
import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Brings the generated Java of one source set up to date. Any change to an input rechecks all templates, since one may
 * use another's component, but only Java that differs is written.
 */
public final class Generation {
    private static final String PROCESSORS = "META-INF/services/javax.annotation.processing.Processor";

    private final GenerationRequest request;
    private final boolean leavesJavaToJavac;
    private final ProjectDescription project;
    private final OutputFolder output;

    private Generation(GenerationRequest request, @Nullable Charset encoding) throws IOException {
        this.request = request;
        this.leavesJavaToJavac = request.leavesJavaToJavac() || hasAnnotationProcessor(request.classpath());
        this.project = new ProjectDescription(
                paths(request.classpath()),
                paths(request.sourceRoots()),
                paths(request.resourceFolders()),
                encoding == null ? UTF_8 : encoding,
                request.javac().optionsFor(Runtime.version().feature()),
                leavesJavaToJavac ? request.classes().toPath() : null);
        // With no encoding declared javac uses the platform's, and every one of those reads ASCII.
        this.output = new OutputFolder(request.output().toPath(), encoding == null ? US_ASCII : encoding);
    }

    /** Checks the templates in this JVM, and writes their Java. After an error the output is as it was. */
    public static GenerationResult run(GenerationRequest request) throws IOException {
        String name = request.javac().encoding();
        Charset encoding;
        try {
            encoding = name == null || name.isBlank() ? null : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            String text = "The source encoding '" + name + "' is unknown. Set it to UTF-8, say.";
            return new GenerationResult(false, List.of(BuildMessage.of(Level.ERROR, text)));
        }
        try {
            return new Generation(request, encoding).update();
        } catch (MarkupException e) {
            return resultOf(e);
        }
    }

    /** Returns a result that has the problems of a refusal, such as that of a broken schema file, as its errors. */
    public static GenerationResult resultOf(MarkupException refusal) {
        return new GenerationResult(
                false, refusal.problems().stream().map(Generation::error).toList());
    }

    private GenerationResult update() throws IOException {
        // This comes first because an editor needs the description most when the templates do not compile.
        OutputFolder.update(request.descriptionFile().toPath(), project.toJson().getBytes(UTF_8));
        List<Path> sources = FileLists.below(project.sourceRoots());
        List<Path> templates = sources.stream().filter(Generation::isTemplate).toList();
        if (templates.isEmpty()) {
            output.replaceWith(List.of());
            return new GenerationResult(false, List.of());
        }
        if (request.fingerprintFile() == null) {
            return compile(templates);
        }
        return compileIfChanged(
                templates, hashOfInputs(sources), request.fingerprintFile().toPath());
    }

    /** The fingerprint file holds the hash of the last good run and then its warnings, with a NUL between any two. */
    private GenerationResult compileIfChanged(List<Path> templates, String inputs, Path fingerprint)
            throws IOException {
        List<String> last = Files.isRegularFile(fingerprint)
                ? List.of(new String(Files.readAllBytes(fingerprint), UTF_8).split("\0", -1))
                : List.of("");
        if (last.get(0).equals(hashWithOutput(inputs))) {
            List<BuildMessage> messages = new ArrayList<>();
            last.stream().skip(1).forEach(warning -> messages.add(BuildMessage.of(Level.WARNING, warning)));
            messages.add(BuildMessage.of(Level.INFO, "All templates are up to date"));
            return new GenerationResult(true, messages);
        }
        // Even an edit that is undone must be checked again, or an IDE would go on showing its error.
        Files.deleteIfExists(fingerprint);
        GenerationResult result = compile(templates);
        if (result.failure().isEmpty()) {
            StringBuilder noted = new StringBuilder(hashWithOutput(inputs));
            result.messages().stream()
                    .filter(message -> message.level() == Level.WARNING)
                    .forEach(warning -> noted.append('\0').append(warning.text()));
            OutputFolder.update(fingerprint, noted.toString().getBytes(UTF_8));
        }
        return result;
    }

    private GenerationResult compile(List<Path> templates) throws IOException {
        List<SourceFile> sources = templates.stream()
                .map(template -> SourceFile.read(template, project.encoding()))
                .toList();
        try (ClasspathSchemas schemas = project.schemas();
                TemplateCompiler compiler = project.compiler()
                        .schemas(schemas.discover())
                        .validateSchemas(true)
                        .build()) {
            Compilation compilation = compiler.check(sources);
            List<BuildMessage> messages =
                    new ArrayList<>(new Triage(request.strict(), leavesJavaToJavac).messagesOf(compilation));
            List<CompiledFile> files = hasErrors(messages)
                    ? List.of()
                    : sources.stream().map(compilation::file).toList();
            messages.addAll(duplicateNames(files));
            if (!hasErrors(messages)) {
                int written = output.replaceWith(files);
                messages.add(BuildMessage.of(
                        Level.INFO,
                        "Templates checked: " + files.size() + "; written to " + output.path() + ": " + written));
            }
            return new GenerationResult(false, messages);
        }
    }

    /** Finds templates in different source roots that would become the same Java file. */
    private static List<BuildMessage> duplicateNames(List<CompiledFile> files) {
        Map<String, CompiledFile> byPath = new HashMap<>();
        List<BuildMessage> errors = new ArrayList<>();
        for (CompiledFile file : files) {
            CompiledFile first = byPath.putIfAbsent(file.javaPath(), file);
            if (first != null) {
                errors.add(error(new Problem(
                        new Location(file.source().name(), 1, 1),
                        CompilerCodes.JAVA_ERROR,
                        first.source() + " has the same package and name",
                        "Rename one of them.")));
            }
        }
        return errors;
    }

    private String hashOfInputs(List<Path> sources) throws IOException {
        List<Path> extensions = project.resourceFolders().stream()
                .map(folder -> folder.resolve("META-INF/jsx4j"))
                .toList();
        List<Path> tools = List.of(homeOf(Generation.class), homeOf(TemplateCompiler.class), homeOf(Element.class));
        return new Fingerprint()
                .text(request.toString() + Runtime.version())
                .contents(sources.stream()
                        .filter(file -> isTemplate(file) || file.toString().endsWith(".java"))
                        .toList())
                .contents(FileLists.below(extensions))
                .stamps(FileLists.below(project.classpath()))
                .stamps(FileLists.below(tools))
                .finish();
    }

    /** The output counts too, so that a generated file that was edited or deleted is written again. */
    private String hashWithOutput(String inputs) throws IOException {
        return new Fingerprint()
                .text(inputs)
                .contents(FileLists.below(List.of(output.path())))
                .finish();
    }

    /** Editors keep lock and backup files such as {@code .#Page.jvx} beside the real ones, and those do not count. */
    private static boolean isTemplate(Path file) {
        return String.valueOf(file.getFileName()).matches("[^.].*\\.jvx");
    }

    private static boolean hasAnnotationProcessor(List<File> classpath) throws IOException {
        try (ClasspathSchemas loader = new ClasspathSchemas(paths(classpath), List.of())) {
            return loader.findResource(PROCESSORS) != null;
        }
    }

    private static boolean hasErrors(List<BuildMessage> messages) {
        return messages.stream().anyMatch(message -> message.level() == Level.ERROR);
    }

    private static BuildMessage error(Problem problem) {
        return Triage.message(Level.ERROR, Diagnostic.of(Diagnostic.Severity.ERROR, problem));
    }

    private static List<Path> paths(List<File> files) {
        return files.stream().map(File::toPath).toList();
    }

    private static Path homeOf(Class<?> type) throws IOException {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}
