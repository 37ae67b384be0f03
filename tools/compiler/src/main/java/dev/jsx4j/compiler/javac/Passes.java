package dev.jsx4j.compiler.javac;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.Diagnostic.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Runs javac until the Java stops changing. It first reads only declarations, which show the record or method behind
 * each component's tag. One pass then settles most files. A file takes more if the type of a value decides its Java, as
 * with a spread or a generic record, and those passes see only the declarations of the settled files.
 */
final class Passes {
    /** Each further pass settles one more level of generic components that stand in each other's lambdas. */
    private static final int MAX_PASSES = 16;

    private final Javac javac;
    private final Sources sources;
    private final NestingPass nesting = new NestingPass();

    Passes(Javac javac, Sources sources) {
        this.javac = javac;
        this.sources = sources;
    }

    Result check() {
        JavacPass pass = settle();
        NestingPass.check(sources.units, sources, pass);
        return finish(pass);
    }

    /** Ends a check whose nesting has been judged. */
    Result finish(JavacPass pass) {
        List<Diagnostic> diagnostics = diagnostics(pass);
        for (Unit unit : sources.units) {
            unit.finish();
            // Only the last pass's trees belong to the task that the result has.
            unit.tree = unit.settledBy == null || unit.settledBy == pass ? unit.tree : null;
        }
        return new Result(diagnostics, List.copyOf(sources.units), Map.of(), Optional.of(pass.task));
    }

    Result compile() {
        JavacPass pass = settle();
        NestingPass.check(sources.units, sources, pass);
        List<Diagnostic> diagnostics = diagnostics(pass);
        boolean rewritten = false;
        for (Unit unit : sources.units) {
            rewritten |= unit.finish();
        }
        Map<String, byte[]> classes = Map.of();
        if (diagnostics.stream().noneMatch(Diagnostic::isError)) {
            JavacPass last = rewritten ? new JavacPass(javac, sources, sources.given) : pass;
            classes = last.generate();
            diagnostics = diagnostics(last);
        }
        sources.units.forEach(unit -> unit.tree = null);
        boolean failed = diagnostics.stream().anyMatch(Diagnostic::isError);
        return new Result(diagnostics, List.copyOf(sources.units), failed ? Map.of() : classes, Optional.empty());
    }

    /** Runs the passes, and returns the last. */
    JavacPass settle() {
        planFromDeclarations();
        List<UnitFile> inputs = sources.given;
        for (int number = 1; ; number++) {
            JavacPass pass = new JavacPass(javac, sources, inputs);
            Set<Unit> changed = check(pass);
            if (changed.isEmpty() || number == MAX_PASSES) {
                // Asking javac about a type may make it read one more file, which it must then attribute too.
                for (int i = 0; i < sources.units.size(); i++) {
                    settle(sources.units.get(i), pass);
                }
                return pass;
            }
            // javac finds that a class is declared twice only in a pass that has both files.
            if (!sources.job.needsOnePassOfAll() && !pass.hasDuplicateClass()) {
                List.copyOf(sources.units).stream()
                        .filter(unit -> !changed.contains(unit))
                        .forEach(unit -> settle(unit, pass));
                inputs = sources.unsettled();
            }
            sources.units.forEach(Unit::refresh);
        }
    }

    private void planFromDeclarations() {
        List<UnitFile> callers = sources.given.stream()
                .filter(file -> !file.unit().foreseeableTags.isEmpty())
                .toList();
        if (!callers.isEmpty()) {
            sources.outlines = new TagOutlines(sources.units);
            JavacPass pass = new JavacPass(javac, sources, callers);
            pass.enter();
            callers.forEach(file -> file.unit().planComponents(pass.typed(file.unit()), javac.nullness));
            sources.outlines = null;
            sources.units.forEach(Unit::refresh);
        }
    }

    /** Checks the markup of the files in a pass, and returns those whose Java must change. */
    private Set<Unit> check(JavacPass pass) {
        pass.analyze();
        Set<Unit> changed = pass.noteCompactFiles();
        for (int i = 0; i < sources.units.size(); i++) {
            Unit unit = sources.units.get(i);
            if (unit.isOpen() && unit.hasMarkup() && unit.check(pass.typed(unit), javac.nullness)) {
                changed.add(unit);
            }
            pass.analyze();
        }
        return changed;
    }

    private void settle(Unit unit, JavacPass pass) {
        if (unit.isOpen() && !unit.isStandIn) {
            nesting.infer(unit, pass);
            pass.analyze();
            // The pass that makes classes may be yet another one, over the whole of each file.
            unit.settledBy = sources.job.makesClasses() ? null : pass;
        }
    }

    private List<Diagnostic> diagnostics(JavacPass last) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (JavacPass.Complaint complaint : last.complaintsOf(null)) {
            String message = complaint.diagnostic().getMessage(Locale.ROOT);
            diagnostics.add(Diagnostic.of(
                    Severity.ERROR, new Problem(Location.UNKNOWN, CompilerCodes.JAVA_ERROR, message, "")));
        }
        for (Unit unit : List.copyOf(sources.units)) {
            if (!unit.isStandIn) {
                diagnostics.addAll(FileDiagnostics.of(unit, unit.isOpen() ? last : unit.settledBy));
            }
        }
        return diagnostics;
    }
}
