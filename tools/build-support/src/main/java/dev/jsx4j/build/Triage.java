package dev.jsx4j.build;

import dev.jsx4j.Location;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.Diagnostic.Severity;
import java.util.List;

/**
 * Decides which of the compiler's diagnostics fail a build. Not every error in Java does, since the build has further
 * steps: {@code user.getName()} is wrong only until Lombok has added the getter.
 *
 * @param strict whether every warning is an error
 * @param leavesJavaToJavac whether an annotation processor may yet add anything
 */
record Triage(boolean strict, boolean leavesJavaToJavac) {
    List<BuildMessage> messagesOf(List<Diagnostic> diagnostics) {
        boolean lacksType = diagnostics.stream()
                .anyMatch(diagnostic -> diagnostic.problem().code().equals(CompilerCodes.JAVA_UNKNOWN_TYPE));
        return diagnostics.stream()
                .map(diagnostic -> message(levelOf(diagnostic, lacksType), diagnostic))
                .toList();
    }

    /** Returns whether the user would be told anything else without the diagnostics of Java files. */
    boolean restsOnJavaFiles(List<Diagnostic> diagnostics) {
        return !shown(diagnostics)
                .equals(shown(
                        diagnostics.stream().filter(each -> !isInJavaFile(each)).toList()));
    }

    private List<BuildMessage> shown(List<Diagnostic> diagnostics) {
        return messagesOf(diagnostics).stream()
                .filter(message -> message.level() != BuildMessage.Level.DEBUG)
                .toList();
    }

    private static boolean isInJavaFile(Diagnostic diagnostic) {
        return diagnostic.problem().location().file().endsWith(".java");
    }

    private BuildMessage.Level levelOf(Diagnostic diagnostic, boolean lacksType) {
        String code = diagnostic.problem().code();
        // The build's javac reads each .java file too, and reports what is wrong with its Java.
        boolean isRepeated = isInJavaFile(diagnostic) && diagnostic.isFromJavac();
        boolean mayBeCured = diagnostic.isFromJavac() && !code.equals(CompilerCodes.JAVA_SYNTAX);
        if (isRepeated || (mayBeCured && leavesJavaToJavac)) {
            return BuildMessage.Level.DEBUG;
        }
        // Another plugin may yet generate the missing type, and the other errors in Java may follow from its lack.
        boolean isWarning = !diagnostic.isError() || (mayBeCured && lacksType);
        return isWarning && !strict ? BuildMessage.Level.WARNING : BuildMessage.Level.ERROR;
    }

    static BuildMessage message(BuildMessage.Level level, Diagnostic diagnostic) {
        Severity severity = level == BuildMessage.Level.ERROR ? Severity.ERROR : Severity.WARNING;
        Location at = diagnostic.problem().location();
        return new BuildMessage(
                level,
                new Diagnostic(severity, diagnostic.problem(), diagnostic.length(), diagnostic.excerpt()).toString(),
                at.file(),
                at.line(),
                at.column(),
                diagnostic.messageWithAdvice() + " [" + diagnostic.problem().code() + "]");
    }
}
