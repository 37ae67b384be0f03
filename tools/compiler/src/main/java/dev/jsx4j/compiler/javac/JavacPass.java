package dev.jsx4j.compiler.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.jsx4j.compiler.check.StaticTypes;
import dev.jsx4j.compiler.check.TypedFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** One run of javac over the Java that was last emitted for each source. */
final class JavacPass {
    /** An error of javac's, and whether its parser found it. */
    record Complaint(Diagnostic<? extends JavaFileObject> diagnostic, boolean syntax) {}

    final JavacTask task;
    private final Sources sources;
    private final MemoryFiles files;
    private final Map<@Nullable Unit, List<Complaint>> complaints = new HashMap<>();
    private final Map<Unit, TypedFile> typed = new HashMap<>();
    private @Nullable StaticTypes types;
    private boolean parsing;

    JavacPass(Javac javac, Sources sources, List<UnitFile> inputs) {
        this.sources = sources;
        this.files = new MemoryFiles(javac.classpath, sources.sourcePathBeside(inputs));
        this.task = javac.task(files, inputs, this::report);
        task.addTaskListener(new TaskListener() {
            @Override
            public void started(TaskEvent event) {
                parsing = event.getKind() == TaskEvent.Kind.PARSE;
                if (event.getKind() == TaskEvent.Kind.ANALYZE) {
                    sources.stopIfCancelled();
                }
            }

            @Override
            public void finished(TaskEvent event) {
                parsing = false;
                Unit unit = event.getKind() == TaskEvent.Kind.PARSE ? sources.unitOf(event.getSourceFile()) : null;
                if (unit != null) {
                    unit.parsed(event.getCompilationUnit());
                }
            }
        });
    }

    /** Reads the declarations, and attributes no code. The public way to that is to ask for any element. */
    void enter() {
        task.getElements().getModuleElement("java.base");
    }

    void analyze() {
        try {
            task.analyze();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Marks the templates that javac took for compact source files, and returns those that were not marked before. */
    Set<Unit> noteCompactFiles() {
        Set<Unit> found = new HashSet<>();
        for (Unit unit : sources.units) {
            if (!unit.isCompact
                    && complaintsOf(unit).stream()
                            .anyMatch(complaint ->
                                    complaint.diagnostic().getCode().equals("compiler.err.bad.file.name"))) {
                unit.isCompact = true;
                found.add(unit);
            }
        }
        return found;
    }

    boolean hasDuplicateClass() {
        return complaints.values().stream()
                .flatMap(List::stream)
                .anyMatch(complaint -> complaint.diagnostic().getCode().equals("compiler.err.duplicate.class"));
    }

    /** Returns the types of this pass. Its files share them, since most name the same few. */
    StaticTypes types() {
        if (types == null) {
            types = new StaticTypes(task.getTypes(), task.getElements());
        }
        return types;
    }

    /** Returns the class files. The trees are of no use afterwards. */
    Map<String, byte[]> generate() {
        try {
            task.generate();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files.classes;
    }

    /** Returns the errors in a unit, or for {@code null} those that are in none. */
    List<Complaint> complaintsOf(@Nullable Unit unit) {
        // Wording an error can make javac load classes, and report more.
        return List.copyOf(complaints.getOrDefault(unit, List.of()));
    }

    /** Returns the attributed tree of a unit that this pass has read. */
    TypedFile typed(Unit unit) {
        CompilationUnitTree tree = Objects.requireNonNull(unit.tree);
        return typed.computeIfAbsent(
                unit,
                key -> new TypedFile(
                        Trees.instance(task),
                        types(),
                        sources.outlines != null ? sources.outlines.of(unit) : unit.emitted(),
                        tree));
    }

    private void report(Diagnostic<? extends JavaFileObject> diagnostic) {
        if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
            complaints
                    .computeIfAbsent(sources.unitOf(diagnostic.getSource()), unit -> new ArrayList<>())
                    .add(new Complaint(diagnostic, parsing));
        }
    }
}
