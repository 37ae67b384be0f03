package dev.jsx4j.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.ClasspathSchemas;
import dev.jsx4j.compiler.Compilation;
import dev.jsx4j.compiler.CompiledFile;
import dev.jsx4j.compiler.CompilerCodes;
import dev.jsx4j.compiler.Diagnostic;
import dev.jsx4j.compiler.ProjectDescription;
import dev.jsx4j.compiler.SourceFile;
import dev.jsx4j.compiler.TemplateCompiler;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.plugin.logging.Log;

/**
 * Brings the generated Java of one source set up to date. Any change to an input rechecks all templates, since one may
 * use another's record, but only Java that differs is written.
 */
final class Generation {
    private final ProjectDescription project;
    private final Path descriptionFile;
    private final Path fingerprintFile;
    private final OutputFolder output;
    private final boolean leavesJavaToJavac;
    private final Log log;

    Generation(
            ProjectDescription project, Path descriptionFile, OutputFolder output, boolean leavesJavaToJavac, Log log) {
        this.project = project;
        this.descriptionFile = descriptionFile;
        this.fingerprintFile = Path.of(descriptionFile.toString().replaceFirst("\\.json$", ".fingerprint"));
        this.output = output;
        this.leavesJavaToJavac = leavesJavaToJavac;
        this.log = log;
    }

    /** Returns the errors. If there are any, the output is left as it was. */
    List<Diagnostic> run() throws IOException {
        // An editor needs this most when the templates do not compile.
        OutputFolder.update(descriptionFile, project.toJson().getBytes(UTF_8));
        List<Path> sources = Folders.filesBelow(project.sourceRoots());
        List<Path> templates = sources.stream().filter(Generation::isTemplate).toList();
        if (templates.isEmpty()) {
            output.replaceWith(List.of());
            return List.of();
        }
        String inputs = inputs(sources);
        if (Files.isRegularFile(fingerprintFile)
                && new String(Files.readAllBytes(fingerprintFile), UTF_8).equals(withOutput(inputs))) {
            log.info("All templates are up to date");
            return List.of();
        }
        List<Diagnostic> errors = compile(templates);
        if (errors.isEmpty()) {
            OutputFolder.update(fingerprintFile, withOutput(inputs).getBytes(UTF_8));
        }
        return errors;
    }

    boolean hasOutput() {
        return Files.isDirectory(output.path());
    }

    private List<Diagnostic> compile(List<Path> templates) throws IOException {
        List<SourceFile> sources = templates.stream()
                .map(template -> SourceFile.read(template, project.encoding()))
                .toList();
        try (ClasspathSchemas schemas = project.schemas();
                TemplateCompiler compiler = project.compiler()
                        .schemas(schemas.discover())
                        .validateSchemas(true)
                        .build()) {
            Compilation compilation = compiler.check(sources);
            List<Diagnostic> errors = errorsOf(compilation);
            List<CompiledFile> files =
                    errors.isEmpty() ? sources.stream().map(compilation::file).toList() : List.of();
            errors.addAll(namesakes(files));
            if (errors.isEmpty()) {
                int written = output.replaceWith(files);
                log.info("Templates checked: " + files.size() + "; written to " + output.path() + ": " + written);
            }
            return errors;
        }
    }

    /**
     * Logs the warnings, and returns the errors that no later step of the build can cure. A missing type may yet be
     * generated, and a processor may add anything, so then it is for the compiler plugin to judge the Java.
     */
    private List<Diagnostic> errorsOf(Compilation compilation) {
        Set<String> javaFiles = compilation.files().stream()
                .map(CompiledFile::source)
                .filter(source -> !source.isTemplate())
                .map(SourceFile::name)
                .collect(Collectors.toSet());
        boolean lacksType = compilation.diagnostics().stream()
                .anyMatch(diagnostic -> diagnostic.problem().code().equals(CompilerCodes.JAVA_UNKNOWN_TYPE));
        List<Diagnostic> errors = new ArrayList<>();
        for (Diagnostic diagnostic : compilation.diagnostics()) {
            boolean curable =
                    diagnostic.isFromJavac() && !diagnostic.problem().code().equals(CompilerCodes.JAVA_SYNTAX);
            if (javaFiles.contains(diagnostic.problem().location().file()) || (curable && leavesJavaToJavac)) {
                log.debug(diagnostic.toString());
            } else if (!diagnostic.isError() || (curable && lacksType)) {
                log.warn(new Diagnostic(
                                Diagnostic.Severity.WARNING,
                                diagnostic.problem(),
                                diagnostic.length(),
                                diagnostic.excerpt())
                        .toString());
            } else {
                errors.add(diagnostic);
            }
        }
        return errors;
    }

    private static List<Diagnostic> namesakes(List<CompiledFile> files) {
        Map<String, CompiledFile> byPath = new HashMap<>();
        List<Diagnostic> errors = new ArrayList<>();
        for (CompiledFile file : files) {
            CompiledFile first = byPath.putIfAbsent(file.javaPath(), file);
            if (first != null) {
                errors.add(Diagnostic.of(
                        Diagnostic.Severity.ERROR,
                        new Problem(
                                new Location(file.source().name(), 1, 1),
                                CompilerCodes.JAVA_ERROR,
                                first.source() + " has the same package and name",
                                "Rename one of them.")));
            }
        }
        return errors;
    }

    private String inputs(List<Path> sources) throws IOException {
        List<Path> extensions = project.resourceFolders().stream()
                .map(folder -> folder.resolve("META-INF/jsx4j"))
                .toList();
        List<Path> tools = List.of(homeOf(Generation.class), homeOf(TemplateCompiler.class), homeOf(Element.class));
        return new Fingerprint()
                .text(project.toJson() + output + Runtime.version() + leavesJavaToJavac)
                .contents(sources.stream()
                        .filter(file -> isTemplate(file) || file.toString().endsWith(".java"))
                        .toList())
                .contents(Folders.filesBelow(extensions))
                .stamps(Folders.filesBelow(project.classpath()))
                .stamps(Folders.filesBelow(tools))
                .finish();
    }

    private String withOutput(String inputs) throws IOException {
        return new Fingerprint()
                .text(inputs)
                .contents(Folders.filesBelow(List.of(output.path())))
                .finish();
    }

    /** Editors keep lock and backup files such as {@code .#Page.jvx} beside the real ones. */
    private static boolean isTemplate(Path file) {
        return String.valueOf(file.getFileName()).matches("[^.].*\\.jvx");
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
