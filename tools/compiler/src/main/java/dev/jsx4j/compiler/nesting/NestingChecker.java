package dev.jsx4j.compiler.nesting;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.infer.InferredFile;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.Diagnostic.Severity;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.summary.Summary;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.tooling.Checker;
import dev.jsx4j.tooling.DeclaredContent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks the files of one compilation against the summaries of all that they use. */
public final class NestingChecker {
    private static final Set<String> ORDER_CODES =
            Set.of(Codes.CHILD_ORDER, Codes.MISSING_CHILD, Codes.TOO_MANY_CHILDREN);

    /**
     * What was found in one file.
     *
     * @param uses by the offsets at which they start; for a component's tag, that is its name
     */
    public record Checked(List<Diagnostic> diagnostics, Map<Integer, ComponentUse> uses) {
        /** The result for a file that was not checked. */
        public static final Checked NOTHING = new Checked(List.of(), Map.of());
    }

    private final List<Checker> hosts;
    private final SummaryIndex index;
    private final Map<Checker, HostSources> sources = new HashMap<>();

    /** Makes a checker. The index must hold the summaries of all the compilation's files. */
    public NestingChecker(List<Checker> hosts, SummaryIndex index) {
        this.hosts = hosts;
        this.index = index;
    }

    /**
     * Checks one file.
     *
     * @param host the file's host, if it has one
     * @param earlier what the check of its own markup has found, which is not said again
     */
    public Checked check(InferredFile file, SourceFile source, @Nullable Checker host, List<Diagnostic> earlier) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        Map<Integer, ComponentUse> uses = new HashMap<>();
        file.annotations().forEach(annotation -> checkAnnotation(annotation, source, host, diagnostics));
        if (host == null) {
            return new Checked(diagnostics, uses);
        }
        Map<NestingFault.Identity, NestingFault> faults = new LinkedHashMap<>();
        for (InferredFile.Expression expression : file.expressions()) {
            ExpressionCheck check =
                    new ExpressionCheck(sources.computeIfAbsent(host, key -> new HostSources(key, index)));
            check.run(expression.when(), expression.summary());
            check.uses.forEach(use -> uses.putIfAbsent(offsetOf(use.summary.at(), source), use));
            check.faults.stream()
                    .filter(fault -> earlier.stream().noneMatch(said -> covers(said, fault, expression, source)))
                    .forEach(fault -> fault.addTo(faults));
        }
        Set<Location> errors = faults.values().stream()
                .filter(NestingFault::declared)
                .map(fault -> fault.blame().at())
                .collect(Collectors.toSet());
        faults.values().stream()
                .filter(fault ->
                        fault.declared() || !errors.contains(fault.blame().at()))
                .forEach(fault -> diagnostics.add(diagnostic(fault, source)));
        return new Checked(diagnostics, uses);
    }

    private void checkAnnotation(
            InferredFile.Annotated annotation, SourceFile source, @Nullable Checker own, List<Diagnostic> found) {
        Summary.Model model = annotation.model();
        List<Problem> problems = new ArrayList<>();
        if (!annotation.holdsElements()) {
            problems.add(new Problem(
                    Location.UNKNOWN,
                    DeclaredContent.INVALID,
                    "@Holds is on something that cannot hold elements",
                    "Put it on an Element, or on a list or an Optional of them."));
        }
        try {
            hosts.stream()
                    .filter(host -> model.host().isEmpty()
                            ? host.equals(own)
                            : host.vocabulary().hostName().equals(model.host()))
                    .forEach(host -> DeclaredContent.parse(host.vocabulary(), model.expression()));
        } catch (MarkupException e) {
            problems.addAll(e.problems());
        }
        for (Problem problem : problems) {
            Problem placed = new Problem(
                    source.location(annotation.start()), problem.code(), problem.message(), problem.advice());
            found.add(Diagnostic.of(Severity.ERROR, placed, source, annotation.end() - annotation.start()));
        }
    }

    /** Returns whether the markup's own check has reported a fault, or a wrong order that it may follow from. */
    private static boolean covers(
            Diagnostic earlier, NestingFault fault, InferredFile.Expression expression, SourceFile source) {
        Problem said = earlier.problem();
        String code = fault.problem().code();
        Location at = fault.blame().at();
        int offset = offsetOf(said.location(), source);
        if (ORDER_CODES.contains(code) && ORDER_CODES.contains(said.code()) && !fault.declared()) {
            return offset >= expression.start() && offset < expression.end();
        } else if (code.equals(Codes.MISPLACED_TEXT)
                && said.code().equals(code)
                && fault.blame().next() == null) {
            // That check reports a run of text once, at its start.
            return said.location().line() == at.line();
        }
        return offset == offsetOf(at, source)
                && (earlier.isError() || said.code().equals(code));
    }

    private static Diagnostic diagnostic(NestingFault fault, SourceFile source) {
        Problem problem = new Problem(
                source.location(offsetOf(fault.blame().at(), source)),
                fault.problem().code(),
                fault.blame().explain(fault.problem().message()),
                fault.problem().advice());
        return Diagnostic.of(fault.declared() ? Severity.ERROR : Severity.WARNING, problem, source);
    }

    private static int offsetOf(Location location, SourceFile source) {
        return source.offset(location.line(), location.column());
    }
}
