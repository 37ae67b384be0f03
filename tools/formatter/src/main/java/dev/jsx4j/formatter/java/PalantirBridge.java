package dev.jsx4j.formatter.java;

import com.palantir.javaformat.java.Formatter;
import com.palantir.javaformat.java.FormatterDiagnostic;
import com.palantir.javaformat.java.FormatterException;
import com.palantir.javaformat.java.JavaFormatterOptions;
import java.util.function.UnaryOperator;

/** The one class that names palantir-java-format. Only {@code PalantirLoader} may load it. */
public final class PalantirBridge implements UnaryOperator<String> {
    private final Formatter formatter = Formatter.createFormatter(JavaFormatterOptions.builder()
            .style(JavaFormatterOptions.Style.PALANTIR)
            .build());

    @Override
    public String apply(String java) {
        try {
            return formatter.formatSource(java);
        } catch (FormatterException e) {
            FormatterDiagnostic first = e.diagnostics().get(0);
            throw new UnreadableJava(first.message(), offsetOf(java, first.line(), first.column()));
        }
    }

    /** javac counts lines and columns from 1, and moves a tab to the next multiple of 8. */
    private static int offsetOf(String java, int line, int column) {
        int at = 0;
        for (int i = 1; i < line; i++) {
            at = java.indexOf('\n', at) + 1;
        }
        for (int width = 0; width < column - 1 && at < java.length() && java.charAt(at) != '\n'; at++) {
            width += java.charAt(at) == '\t' ? 8 - width % 8 : 1;
        }
        return at;
    }
}
