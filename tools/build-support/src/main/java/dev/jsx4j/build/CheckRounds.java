package dev.jsx4j.build;

import dev.jsx4j.compiler.TemplateCompiler;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.result.Exports;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.SourceFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Checks some sources, then those that a change in their exports can affect, and so on. Declarations change only with
 * a source's own text, and summaries only with that or with declarations, so there are three rounds at most.
 */
final class CheckRounds {
    /** The newest result for each source, be it of an earlier build. */
    final Map<Path, CheckedSource> checked;

    /** The templates that these rounds have checked. */
    final Map<Path, CompiledFile> compiled = new HashMap<>();

    /** The diagnostics that are about no source. */
    List<Diagnostic> general;

    private final TemplateCompiler compiler;
    private final SourceLayout layout;
    private final Charset encoding;

    CheckRounds(TemplateCompiler compiler, SourceLayout layout, Charset encoding, BuildState last) {
        this.compiler = compiler;
        this.layout = layout;
        this.encoding = encoding;
        this.checked = new LinkedHashMap<>(last.checked());
        this.general = last.general();
    }

    void checkAll() {
        checked.clear();
        round(new HashSet<>(layout.templates()));
    }

    /**
     * Checks what some changes call for.
     *
     * @param stale the sources whose text or generated Java has changed, and the new ones
     * @param addedOrRemoved the sources that have come or gone
     */
    void checkChanges(Set<Path> stale, Set<Path> addedOrRemoved) {
        Set<String> names = new HashSet<>();
        for (Path source : addedOrRemoved) {
            CheckedSource gone = checked.remove(source);
            names.addAll(Dependents.namesOf(
                    source, gone == null ? List.of() : gone.exports().typeNames()));
        }
        Dependents dependents = new Dependents(encoding);
        Set<Path> due = dependents.of(names, checked);
        // A Java file that no template has reached is read when one does.
        stale.stream()
                .filter(source -> SourceLayout.isTemplate(source) || checked.containsKey(source))
                .forEach(due::add);
        while (!due.isEmpty()) {
            Map<Path, CheckedSource> before = new HashMap<>(checked);
            Set<Path> done = round(due);
            due = dependents.of(changedNames(done, before), checked);
            due.removeAll(done);
        }
    }

    /** Returns the diagnostics of the templates in their order, then those of Java files, then the general ones. */
    static List<Diagnostic> diagnostics(
            SourceLayout layout, Map<Path, CheckedSource> checked, List<Diagnostic> general) {
        Map<Path, CheckedSource> rest = new LinkedHashMap<>(checked);
        List<Diagnostic> all = new ArrayList<>();
        layout.templates().stream()
                .map(rest::remove)
                .filter(Objects::nonNull)
                .forEach(result -> all.addAll(result.diagnostics()));
        rest.values().forEach(result -> all.addAll(result.diagnostics()));
        all.addAll(general);
        return all;
    }

    List<Diagnostic> diagnostics() {
        return diagnostics(layout, checked, general);
    }

    private Set<String> changedNames(Set<Path> done, Map<Path, CheckedSource> before) {
        Set<String> names = new HashSet<>();
        for (Path source : done) {
            Exports now = Objects.requireNonNull(checked.get(source)).exports();
            CheckedSource old = before.get(source);
            if (old == null || !old.exports().equals(now)) {
                names.addAll(Dependents.namesOf(source, now.typeNames()));
                names.addAll(Dependents.namesOf(
                        source, old == null ? List.of() : old.exports().typeNames()));
            }
        }
        return names;
    }

    /** Checks some sources, and returns them with the further Java files that they have reached. */
    private Set<Path> round(Set<Path> due) {
        List<SourceFile> sources = layout.sources().stream()
                .filter(due::contains)
                .map(source -> SourceFile.read(source, encoding))
                .toList();
        Map<Path, Exports> others = new LinkedHashMap<>();
        checked.forEach((source, result) -> others.put(source, result.exports()));
        others.keySet().removeAll(due);
        Compilation compilation = compiler.recheck(sources, others);

        Map<String, List<Diagnostic>> byFile = compilation.diagnostics().stream()
                .collect(Collectors.groupingBy(
                        each -> each.problem().location().file(), LinkedHashMap::new, Collectors.toList()));
        Set<SourceFile> given = new HashSet<>(sources);
        Set<Path> done = new HashSet<>();
        for (CompiledFile file : compilation.files()) {
            Path path = file.source().path().orElseThrow().toAbsolutePath().normalize();
            // After a crash of javac, a given source is also found by those that are compiled apart from it.
            if (!file.isStandIn() && (given.contains(file.source()) || !due.contains(path)) && done.add(path)) {
                keep(
                        path,
                        file,
                        Objects.requireNonNullElse(byFile.remove(file.source().name()), List.of()));
            }
        }
        general = byFile.values().stream().flatMap(List::stream).toList();
        return done;
    }

    private void keep(Path path, CompiledFile file, List<Diagnostic> diagnostics) {
        SourceFile source = file.source();
        // The build's javac reads each Java file too, and reports what is wrong with its bytes.
        boolean isLeftToJavac = !source.isTemplate() && source.problem().isPresent();
        checked.put(path, new CheckedSource(file.javaPath(), file.exports(), isLeftToJavac ? List.of() : diagnostics));
        if (source.isTemplate()) {
            compiled.put(path, file);
        }
    }
}
