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
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.Diagnostic;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Brings the generated Java of one source set up to date. A change to sources rechecks those that it can affect, and any
 * other change rechecks all. Only Java that differs is written.
 */
public final class Generation {
    private static final String PROCESSORS = "META-INF/services/javax.annotation.processing.Processor";

    /** Each thread has a javac of its own, which takes memory and reads the shared classes again. */
    private static final int MAX_THREADS = 4;

    private final GenerationRequest request;
    private final Triage triage;
    private final SourceLayout layout;
    private final ProjectDescription project;
    private final OutputFolder output;

    private Generation(GenerationRequest request, @Nullable Charset encoding) throws IOException {
        this.request = request;
        boolean leavesJavaToJavac = request.leavesJavaToJavac() || hasAnnotationProcessor(request.classpath());
        this.triage = new Triage(request.strict(), leavesJavaToJavac);
        this.layout = SourceLayout.below(paths(request.sourceRoots()));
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
        if (layout.templates().isEmpty()) {
            output.keepOnly(Set.of());
            return new GenerationResult(false, List.of());
        }
        StateFile stateFile = new StateFile(request.stateFile().toPath());
        String environment = hashOfEnvironment();
        BuildState last = stateFile.read(environment);
        Map<Path, String> sources = Fingerprint.ofEach(layout.sources());
        Map<Path, String> outputs = Fingerprint.ofEach(FileLists.below(List.of(output.path())));
        if (sources.equals(last.sources()) && outputs.equals(last.outputs()) && !last.hasFailedSince()) {
            List<BuildMessage> messages =
                    new ArrayList<>(triage.messagesOf(CheckRounds.diagnostics(layout, last.checked(), last.general())));
            messages.add(BuildMessage.of(Level.INFO, "All templates are up to date"));
            return new GenerationResult(true, messages);
        }
        BuildState next = last.afterFailure();
        try {
            CheckRounds rounds = check(last, sources, outputs);
            List<BuildMessage> messages = new ArrayList<>(triage.messagesOf(rounds.diagnostics()));
            if (!hasErrors(messages)) {
                messages.addAll(duplicateNames(rounds.checked));
            }
            if (!hasErrors(messages)) {
                messages.add(write(rounds, outputs));
                next = new BuildState(environment, sources, outputs, rounds.checked, rounds.general, false);
            }
            return new GenerationResult(false, messages);
        } finally {
            stateFile.write(next);
        }
    }

    private CheckRounds check(BuildState last, Map<Path, String> sources, Map<Path, String> outputs)
            throws IOException {
        try (ClasspathSchemas schemas = project.schemas();
                TemplateCompiler compiler = project.compiler()
                        .schemas(schemas.discover())
                        .threads(Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS))
                        // They are part of the environment, so after a good run they are known to be valid.
                        .validateSchemas(last.checked().isEmpty())
                        .build()) {
            CheckRounds rounds = new CheckRounds(compiler, layout, project.encoding(), last);
            if (layout.hasFoldersOf(last.sources().keySet())
                    && new SourceLayout(
                                    layout.roots(), List.copyOf(last.sources().keySet()))
                            .isRegular(last.checked())) {
                rounds.checkChanges(
                        stale(last, sources, outputs),
                        addedOrRemoved(last.sources().keySet(), sources.keySet()));
                // Only a check of all shows whether a template still reaches a Java file.
                if (layout.isRegular(rounds.checked) && !triage.restsOnJavaFiles(rounds.diagnostics())) {
                    return rounds;
                }
            }
            rounds.checkAll();
            return rounds;
        }
    }

    /** Returns the sources that are new or edited, and those whose generated Java was edited or deleted. */
    private Set<Path> stale(BuildState last, Map<Path, String> sources, Map<Path, String> outputs) {
        Set<Path> stale = new HashSet<>();
        sources.forEach((source, hash) -> {
            CheckedSource result = last.checked().get(source);
            Path java = output.path().resolve(result == null ? "" : result.javaPath());
            if (!hash.equals(last.sources().get(source))
                    || !Objects.equals(outputs.get(java), last.outputs().get(java))) {
                stale.add(source);
            }
        });
        return stale;
    }

    private static Set<Path> addedOrRemoved(Set<Path> before, Set<Path> now) {
        return Stream.concat(before.stream(), now.stream())
                .filter(source -> before.contains(source) != now.contains(source))
                .collect(Collectors.toSet());
    }

    /** Makes the output hold the Java of exactly the templates, brings its hashes up to date, and says what it did. */
    private BuildMessage write(CheckRounds rounds, Map<Path, String> outputs) throws IOException {
        List<Path> templates = layout.templates();
        Set<Path> wanted = templates.stream()
                .map(template -> output.path().resolve(javaPathOf(template, rounds.checked)))
                .collect(Collectors.toSet());
        // Deleting comes first for a template that is renamed only in letter case, where the file system ignores that.
        output.keepOnly(wanted);
        outputs.keySet().retainAll(wanted);
        int written = 0;
        int checked = 0;
        for (Path template : templates) {
            CompiledFile file = rounds.compiled.get(template);
            if (file != null) {
                Path path = output.path().resolve(file.javaPath());
                byte[] java = file.javaBytes(output.encoding());
                outputs.put(path, Fingerprint.of(java));
                written += OutputFolder.update(path, java) ? 1 : 0;
                checked++;
            }
        }
        String count = checked == templates.size() ? "" + checked : checked + " of " + templates.size();
        return BuildMessage.of(
                Level.INFO, "Templates checked: " + count + "; written to " + output.path() + ": " + written);
    }

    /** Finds templates in different source roots that would become the same Java file. */
    private List<BuildMessage> duplicateNames(Map<Path, CheckedSource> checked) {
        Map<String, Path> byJavaPath = new HashMap<>();
        List<BuildMessage> errors = new ArrayList<>();
        for (Path template : layout.templates()) {
            Path first = byJavaPath.putIfAbsent(javaPathOf(template, checked), template);
            if (first != null) {
                errors.add(error(new Problem(
                        new Location(template.toString(), 1, 1),
                        CompilerCodes.JAVA_ERROR,
                        first + " has the same package and name",
                        "Rename one of them.")));
            }
        }
        return errors;
    }

    private static String javaPathOf(Path template, Map<Path, CheckedSource> checked) {
        return Objects.requireNonNull(checked.get(template)).javaPath();
    }

    private String hashOfEnvironment() throws IOException {
        List<Path> extensions = project.resourceFolders().stream()
                .map(folder -> folder.resolve("META-INF/jsx4j"))
                .toList();
        List<Path> tools = List.of(homeOf(Generation.class), homeOf(TemplateCompiler.class), homeOf(Element.class));
        return new Fingerprint()
                .text(request.toString() + Runtime.version())
                .text(Fingerprint.ofEach(FileLists.below(extensions)).toString())
                .stamps(FileLists.below(project.classpath()))
                .stamps(FileLists.below(tools))
                .finish();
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
