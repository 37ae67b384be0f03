package dev.jsx4j.compiler.javac;

import dev.jsx4j.Problem;
import dev.jsx4j.compiler.check.JavaNames;
import dev.jsx4j.compiler.check.StaticTypes;
import dev.jsx4j.compiler.check.TypedFile;
import dev.jsx4j.compiler.emit.Emitted;
import dev.jsx4j.compiler.emit.Expectation;
import dev.jsx4j.compiler.javac.JavacPass.Complaint;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.Diagnostic.Severity;
import dev.jsx4j.internal.Suggestions;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Puts javac's errors at their places in the template. It goes by javac's codes and trees, never by its wording. */
final class JavaErrors {
    private static final String INCOMPATIBLE = "compiler.err.prob.found.req";
    private static final Set<String> NO_SUCH_CALL =
            Set.of("compiler.err.cant.apply.symbol", "compiler.err.cant.apply.symbols", "compiler.err.ref.ambiguous");
    private static final Set<String> TOO_MUCH_CODE = Set.of(
            "compiler.err.limit.code", "compiler.err.limit.code.too.large.for.try.stmt", "compiler.err.limit.pool");

    private static final String NOT_FINAL = "compiler.err.cant.ref.non.effectively.final.var";

    /** javac quotes a lambda as its first ten characters and its last five, which may be those of generated code. */
    private static final Pattern QUOTED_CODE = Pattern.compile(".{10}\\[\\.\\.\\.].{5}");

    private static final Pattern GENERATED_NAME = Pattern.compile("\\$jsx4j|\\b(TemplateV1|CallV1)\\b");

    private final Unit unit;
    private final Emitted emitted;
    private final JavacPass pass;

    JavaErrors(Unit unit, JavacPass pass) {
        this.unit = unit;
        this.emitted = unit.emitted();
        this.pass = pass;
    }

    /** Returns the error as the template's author should see it, or {@code null} if the checker has said it better. */
    @Nullable
    Diagnostic translate(Complaint complaint) {
        var error = complaint.diagnostic();
        String code = error.getCode();
        int position = (int) Math.max(error.getPosition(), 0);
        int start = (int) error.getStartPosition();
        List<String> lines = QUOTED_CODE
                .matcher(error.getMessage(Locale.ROOT))
                .replaceAll("...")
                .lines()
                .toList();
        String message = lines.isEmpty() ? code : lines.get(0);
        String details = lines.stream()
                .skip(1)
                .filter(GENERATED_NAME.asPredicate().negate())
                .map(String::strip)
                .collect(Collectors.joining("\n"));
        Expectation expectation = emitted.expectationAt(position);
        if (complaint.syntax()) {
            return at(emitted.afterLastCopy(position), 1, CompilerCodes.JAVA_SYNTAX, message, details);
        } else if (Expectation.SILENT.equals(expectation)
                || unit.findings.explainsAllAt(position)
                || (code.equals(INCOMPATIBLE) && unit.findings.explains(start))) {
            return null;
        } else if (TOO_MUCH_CODE.contains(code) && unit.hasMarkup()) {
            return tooManyHoles(emitted.toTemplate(position));
        } else if (code.startsWith("compiler.err.cant.resolve") || code.equals("compiler.err.doesnt.exist")) {
            return unresolved(position, start, (int) error.getEndPosition(), message, details);
        }
        Emitted.Expected value = emitted.expectedOf(emitted.toTemplate(expectation != null ? position : start));
        if (expectation != null && (code.equals(INCOMPATIBLE) || NO_SUCH_CALL.contains(code))) {
            return mismatch(expectation, emitted.toTemplate(position), value, "");
        } else if (value != null && code.equals(INCOMPATIBLE) && reachesEnd(error.getEndPosition(), value)) {
            return mismatch(value.expectation(), emitted.toTemplate(start), value, message);
        }
        int offset = emitted.toTemplate(position);
        int length = emitted.isCopied(position) && position == start
                ? emitted.toTemplate((int) error.getEndPosition() - 1) + 1 - offset
                : 1;
        if (code.equals(NOT_FINAL) && pass.typed(unit).isInGeneratedLambda((int) error.getEndPosition())) {
            return at(
                    offset,
                    length,
                    CompilerCodes.JAVA_ERROR,
                    "this variable changes, so it cannot be used in content that is evaluated later",
                    "The component takes this content as a Supplier. Copy the variable to a new local first.");
        }
        return at(offset, length, CompilerCodes.JAVA_ERROR, message, details);
    }

    /** Words "code too large". javac points at the whole method, so this points at the longest markup from there on. */
    private Diagnostic tooManyHoles(int method) {
        int offset = unit.syntax().code().markup().stream()
                .filter(markup -> markup.end() > method)
                .max(Comparator.comparingInt(markup -> markup.end() - markup.start()))
                .map(markup -> Math.max(markup.nameStart(), method))
                .orElse(method);
        Problem problem = new Problem(
                unit.source().location(offset),
                CompilerCodes.TOO_MANY_HOLES,
                "this has more holes than one JVM method can take; split it",
                "Move parts into other methods or components, or repeat a part with each(...).");
        return Diagnostic.of(Severity.ERROR, problem, unit.source());
    }

    /**
     * Returns whether an error covers a value to its end. javac gives no end at all for an argument that it refuses.
     */
    private static boolean reachesEnd(long errorEnd, Emitted.Expected value) {
        return errorEnd == javax.tools.Diagnostic.NOPOS || errorEnd >= value.end() - 1;
    }

    private Diagnostic mismatch(
            Expectation expectation, int offset, Emitted.@Nullable Expected value, String javacSaid) {
        TypeMirror own = value == null ? null : pass.typed(unit).ownTypeAt(value.start());
        String found = own != null ? own.toString() : expectation.found();
        String message = expectation.subject() + " must be " + StaticTypes.described(expectation.type())
                + (found.isEmpty() ? "" : ", but is " + StaticTypes.described(found));
        int length = value == null ? 1 : emitted.toTemplate(value.end() - 1) + 1 - offset;
        return at(offset, length, CompilerCodes.ATTRIBUTE_TYPE, message, found.isEmpty() ? javacSaid : "");
    }

    private Diagnostic unresolved(int position, int start, int end, String message, String details) {
        TypedFile typed = pass.typed(unit);
        JavaNames.Missing missing = JavaNames.missing(typed, start, end);
        if (missing == null) {
            return at(emitted.toTemplate(position), 1, CompilerCodes.JAVA_UNKNOWN_TYPE, message, details);
        }
        String advice = Suggestions.closest(missing.name(), missing.candidates())
                .map(meant -> Suggestions.didYouMean(meant) + "\n")
                .orElse("");
        return at(
                emitted.toTemplate(end - missing.name().length()),
                missing.name().length(),
                missing.mayBeType() ? CompilerCodes.JAVA_UNKNOWN_TYPE : CompilerCodes.JAVA_ERROR,
                details.isEmpty() ? message : message + " '" + missing.name() + "'",
                (advice + details).strip());
    }

    private Diagnostic at(int offset, int length, String code, String message, String advice) {
        Problem problem = new Problem(unit.source().location(offset), code, message, advice);
        return Diagnostic.of(Severity.ERROR, problem, unit.source(), length);
    }
}
