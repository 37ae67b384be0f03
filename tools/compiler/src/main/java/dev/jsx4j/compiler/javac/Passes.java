package dev.jsx4j.compiler.javac;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.emit.Emitted;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.Diagnostic.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Runs javac until the Java stops changing. Files without components take one pass. With components, the first pass
 * finds their records and the second checks the calls; a generic record or a spread can need one more.
 */
final class Passes {
    /** Each further pass settles one more level of generic components that stand in each other's lambdas. */
    private static final int MAX_PASSES = 16;

    private final Javac javac;
    private final Sources sources;

    Passes(Javac javac, Sources sources) {
        this.javac = javac;
        this.sources = sources;
    }

    Result check() {
        JavacPass pass = settle();
        List<Diagnostic> diagnostics = diagnostics(pass);
        sources.units.forEach(Unit::finish);
        return new Result(diagnostics, List.copyOf(sources.units), Map.of(), Optional.of(pass.task));
    }

    Result compile() {
        JavacPass pass = settle();
        List<Diagnostic> diagnostics = diagnostics(pass);
        boolean rewritten = false;
        for (Unit unit : sources.units) {
            Emitted last = unit.finish();
            rewritten |= !last.equals(unit.emitted);
            unit.emitted = last;
        }
        Map<String, byte[]> classes = Map.of();
        if (diagnostics.stream().noneMatch(Diagnostic::isError)) {
            JavacPass last = rewritten ? new JavacPass(javac, sources) : pass;
            classes = last.generate();
            diagnostics = diagnostics(last);
        }
        sources.units.forEach(unit -> unit.tree = null);
        boolean failed = diagnostics.stream().anyMatch(Diagnostic::isError);
        return new Result(diagnostics, List.copyOf(sources.units), failed ? Map.of() : classes, Optional.empty());
    }

    private JavacPass settle() {
        for (int number = 1; ; number++) {
            JavacPass pass = new JavacPass(javac, sources);
            pass.analyze();
            boolean changed = pass.noteCompactFiles();
            // Asking javac about a type may make it read one more file, which it must then attribute too.
            for (int i = 0; i < sources.units.size(); i++) {
                Unit unit = sources.units.get(i);
                if (unit.hasMarkup() && unit.tree != null) {
                    changed |= unit.check(pass.typed(unit), javac.nullness);
                    pass.analyze();
                }
            }
            if (!changed || number == MAX_PASSES) {
                NestingPass.run(pass, sources);
                return pass;
            }
            sources.units.forEach(Unit::refresh);
        }
    }

    private List<Diagnostic> diagnostics(JavacPass pass) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (JavacPass.Complaint complaint : pass.complaintsOf(null)) {
            String message = complaint.diagnostic().getMessage(Locale.ROOT);
            diagnostics.add(Diagnostic.of(
                    Severity.ERROR, new Problem(Location.UNKNOWN, CompilerCodes.JAVA_ERROR, message, "")));
        }
        for (Unit unit : List.copyOf(sources.units)) {
            if (!unit.isStandIn) {
                diagnostics.addAll(FileDiagnostics.of(unit, unit.tree == null ? null : pass));
            }
        }
        return diagnostics;
    }
}
