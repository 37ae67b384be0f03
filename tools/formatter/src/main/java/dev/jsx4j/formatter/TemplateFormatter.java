package dev.jsx4j.formatter;

import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.DeepStack;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.ParsedTemplate;
import dev.jsx4j.compiler.syntax.Slip;
import dev.jsx4j.formatter.java.JavaFormatter;
import dev.jsx4j.formatter.java.UnreadableJava;
import dev.jsx4j.formatter.layout.TemplateLayout;
import dev.jsx4j.spi.Schema;
import dev.jsx4j.tooling.Checker;
import dev.jsx4j.tooling.ElementSpec;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lays out the text of a template. docs/formatter.md shows the result. Any thread may use it. */
public final class TemplateFormatter {
    /** A line break that one pass adds can sway the next, so passes are repeated until one changes nothing. */
    private static final int MAX_PASSES = 8;

    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    private final Predicate<String> keepsLines;

    /** Makes a formatter for templates of these hosts, which tell it the elements whose text must not be wrapped. */
    public TemplateFormatter(List<Schema> schemas) {
        Set<String> tags = schemas.stream()
                .flatMap(schema -> Checker.of(schema).vocabulary().elements().stream())
                .filter(ElementSpec::keepsLineBreaks)
                .map(ElementSpec::tag)
                .collect(Collectors.toSet());
        this.keepsLines = tags::contains;
    }

    /**
     * Returns a source's text, formatted. All its lines end as its first did.
     *
     * @throws MarkupException if the source could not be read or has a syntax error
     */
    public String format(SourceFile source) {
        source.problem().ifPresent(problem -> {
            throw new MarkupException(problem);
        });
        if (!JavaFormatter.isAvailable()) {
            throw refusal(source, 0, CompilerCodes.NO_JDK, "this Java runtime has no compiler", "Format with a JDK.");
        }
        Matcher lineEnds = LINE_END.matcher(source.text());
        String lineEnd = lineEnds.find() ? lineEnds.group() : "\n";
        SourceFile withLf = SourceFile.of(source.name(), lineEnds.replaceAll("\n"));
        return DeepStack.call(() -> atRest(withLf)).replace("\n", lineEnd);
    }

    private String atRest(SourceFile source) {
        JavaFormatter java = new JavaFormatter();
        String text = source.text();
        Code code = parse(source);
        List<Object> meaning = TemplateMeaning.of(text, code);
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            String next;
            try {
                next = TemplateLayout.of(text, code, java, keepsLines);
            } catch (UnreadableJava e) {
                throw pass > 0
                        ? failure(source, "it wrote Java that it cannot read")
                        : refusal(source, e.offset(), CompilerCodes.JAVA_SYNTAX, String.valueOf(e.getMessage()), "");
            } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
                throw failure(source, e.toString());
            }
            if (next.equals(text)) {
                return text;
            }
            text = next;
            ParsedTemplate parsed = ParsedTemplate.parse(text, tag -> false);
            code = parsed.code();
            if (!errors(parsed).isEmpty() || !TemplateMeaning.of(text, code).equals(meaning)) {
                throw failure(source, "its layout would change the template's meaning");
            }
        }
        throw failure(source, "its layout does not settle");
    }

    private static Code parse(SourceFile source) {
        ParsedTemplate parsed = ParsedTemplate.parse(source.text(), tag -> false);
        List<Problem> problems = errors(parsed).stream()
                .map(slip -> new Problem(source.location(slip.start()), slip.code(), slip.message(), slip.advice()))
                .toList();
        if (!problems.isEmpty()) {
            throw new MarkupException(problems);
        }
        return parsed.code();
    }

    private static List<Slip> errors(ParsedTemplate parsed) {
        return parsed.slips().stream()
                .filter(slip -> slip.effect() != Slip.Effect.WARNING)
                .toList();
    }

    private static MarkupException failure(SourceFile source, String reason) {
        return refusal(
                source,
                0,
                CompilerCodes.COMPILER_FAILURE,
                "the formatter left this file as it is: " + reason,
                "This is a fault of jsx4j or palantir-java-format. Please report it.");
    }

    private static MarkupException refusal(SourceFile source, int offset, String code, String message, String advice) {
        return new MarkupException(new Problem(source.location(offset), code, message, advice));
    }
}
