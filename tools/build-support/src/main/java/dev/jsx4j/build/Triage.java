package dev.jsx4j.build;

import dev.jsx4j.Location;
import dev.jsx4j.compiler.result.Compilation;
import dev.jsx4j.compiler.result.CompiledFile;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.source.Diagnostic.Severity;
import dev.jsx4j.compiler.source.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Decides which of the compiler's diagnostics fail a build. Not every error in Java does, since the build has further
 * steps: {@code user.getName()} is wrong only until Lombok has added the getter.
 *
 * @param strict whether every warning is an error
 * @param leavesJavaToJavac whether an annotation processor may yet add anything
 */
record Triage(boolean strict, boolean leavesJavaToJavac) {
    List<BuildMessage> messagesOf(Compilation compilation) {
        Map<String, SourceFile> javaFiles = compilation.files().stream()
                .map(CompiledFile::source)
                .filter(source -> !source.isTemplate())
                .collect(Collectors.toMap(SourceFile::name, source -> source, (first, second) -> first));
        boolean lacksType = compilation.diagnostics().stream()
                .anyMatch(diagnostic -> diagnostic.problem().code().equals(CompilerCodes.JAVA_UNKNOWN_TYPE));
        return compilation.diagnostics().stream()
                .map(diagnostic -> message(levelOf(diagnostic, javaFiles, lacksType), diagnostic))
                .toList();
    }

    private BuildMessage.Level levelOf(Diagnostic diagnostic, Map<String, SourceFile> javaFiles, boolean lacksType) {
        String code = diagnostic.problem().code();
        SourceFile javaFile = javaFiles.get(diagnostic.problem().location().file());
        // The build's javac reads each .java file too, and reports what is wrong with its Java or its bytes.
        boolean isRepeated = javaFile != null
                && (diagnostic.isFromJavac() || javaFile.problem().isPresent());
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
