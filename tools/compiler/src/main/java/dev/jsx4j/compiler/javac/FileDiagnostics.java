package dev.jsx4j.compiler.javac;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.javac.JavacPass.Complaint;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.Diagnostic.Severity;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.ParsedTemplate;
import dev.jsx4j.compiler.syntax.Slip;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the diagnostics of one file from the parser, the checks and javac, and drops those that follow from another.
 */
final class FileDiagnostics {
    private static final Comparator<Diagnostic> BY_PLACE = Comparator.comparing(
            diagnostic -> diagnostic.problem().location(),
            Comparator.comparingInt(Location::line).thenComparingInt(Location::column));

    private final Unit unit;
    private final SourceFile source;
    private final ParsedTemplate syntax;

    private FileDiagnostics(Unit unit) {
        this.unit = unit;
        this.source = unit.source();
        this.syntax = unit.syntax();
    }

    /** Returns a unit's diagnostics in the order of their places. Without a pass, they are only the parser's. */
    static List<Diagnostic> of(Unit unit, @Nullable JavacPass pass) {
        return new FileDiagnostics(unit)
                .collect(pass).stream().distinct().sorted(BY_PLACE).toList();
    }

    private List<Diagnostic> collect(@Nullable JavacPass pass) {
        List<Diagnostic> found = new ArrayList<>();
        source.problem().ifPresent(problem -> found.add(Diagnostic.of(Severity.ERROR, problem)));
        List<Complaint> complaints = pass == null ? List.of() : pass.complaintsOf(unit);
        boolean lostTrack = syntax.abandoned() || complaints.stream().anyMatch(Complaint::syntax);
        for (Slip slip : syntax.slips()) {
            found.add(diagnostic(slip));
            if (lostTrack && slip.effect() == Slip.Effect.DAMAGING) {
                // Neither parser found its way back after this slip.
                return found;
            }
        }
        if (unit.hasMarkup() && unit.host.schema() == null) {
            Location markup = source.location(syntax.code().markup().get(0).start());
            found.add(Diagnostic.of(Severity.ERROR, unit.host.problem(markup), source));
        } else if (pass != null && !syntax.abandoned()) {
            JavaErrors errors = new JavaErrors(unit, pass);
            found.addAll(lostTrack ? syntaxErrors(complaints, errors) : typeErrors(complaints, errors));
        }
        return found;
    }

    /**
     * Returns the Java syntax errors that are worth showing: one to a line, since javac's parser seldom recovers within
     * a line, and none outside markup after one in a hole, since javac then miscounts the braces.
     */
    private List<Diagnostic> syntaxErrors(List<Complaint> complaints, JavaErrors errors) {
        List<Diagnostic> found = new ArrayList<>();
        Set<Integer> lines = new HashSet<>();
        boolean afterHole = false;
        for (Complaint complaint : complaints) {
            Diagnostic error = complaint.syntax() ? errors.translate(complaint) : null;
            if (error != null && lines.add(error.problem().location().line())) {
                boolean inHole = isIn(syntax.code().markup(), error);
                boolean isCopied =
                        unit.emitted().isCopied((int) complaint.diagnostic().getPosition());
                if (found.isEmpty() || (isCopied && (inHole || !afterHole))) {
                    found.add(error);
                }
                afterHole |= inHole;
            }
        }
        return found;
    }

    private List<Diagnostic> typeErrors(List<Complaint> complaints, JavaErrors errors) {
        List<Diagnostic> found = new ArrayList<>(unit.findings.diagnostics());
        found.addAll(unit.nesting.diagnostics());
        complaints.stream().map(errors::translate).filter(Objects::nonNull).forEach(found::add);
        Set<Location> slips = syntax.slips().stream()
                .filter(slip -> slip.effect() == Slip.Effect.DAMAGING)
                .map(slip -> source.location(slip.start()))
                .collect(Collectors.toSet());
        found.removeIf(error ->
                isIn(syntax.damaged(), error) || slips.contains(error.problem().location()));
        return found;
    }

    private boolean isIn(List<TagNode> expressions, Diagnostic diagnostic) {
        Location location = diagnostic.problem().location();
        int offset = source.offset(location.line(), location.column());
        return expressions.stream().anyMatch(markup -> offset >= markup.start() && offset < markup.end());
    }

    private Diagnostic diagnostic(Slip slip) {
        Severity severity = slip.effect() == Slip.Effect.WARNING ? Severity.WARNING : Severity.ERROR;
        Problem problem = new Problem(source.location(slip.start()), slip.code(), slip.message(), slip.advice());
        return Diagnostic.of(severity, problem, source, slip.end() - slip.start());
    }
}
