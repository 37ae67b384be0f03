package dev.jsx4j.formatter.layout;

import static dev.jsx4j.formatter.java.JavaFormatter.INDENT;

import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.Lexeme;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Java in braces: a hole in content, an attribute's value, or a spread. */
final class HoleLayout implements Piece {
    private static final String TEXT_BLOCK = "\"\"\"";

    private final TemplateLayout layout;
    private final String opening;
    private final boolean isContent;
    private final Code code;
    private final List<Lexeme> commentsBefore;
    private final List<Lexeme> commentsAfter;
    private final @Nullable Piece onlyMarkup;
    private final @Nullable JavaWithMarkup java;
    private final @Nullable String flat;

    /**
     * Reads a hole.
     *
     * @param opening what to write before the expression, which ends in a brace or three dots
     * @param start where that ends in the source
     * @param end where the closing brace stands in the source
     */
    HoleLayout(TemplateLayout layout, String opening, int start, Code code, int end, boolean isContent) {
        boolean isEmpty = code.form() == Code.Form.EMPTY;
        TagNode markup = code.asMarkup();
        this.layout = layout;
        this.opening = opening;
        this.isContent = isContent;
        this.code = code;
        this.commentsBefore = layout.lexemes(start, isEmpty ? end : code.start());
        this.commentsAfter = isEmpty ? List.of() : layout.lexemes(code.end(), end);
        this.onlyMarkup = markup == null ? null : new ElementLayout(layout, markup, false);
        this.java = isEmpty || markup != null ? null : new JavaWithMarkup(layout, code, isContent);
        this.flat = oneLine();
    }

    @Override
    public @Nullable String flat() {
        return flat;
    }

    /** Returns whether it holds one text block and nothing else. */
    boolean isTextBlock() {
        return !hasComments() && code.literal() != null && layout.source().startsWith(TEXT_BLOCK, code.start());
    }

    @Override
    public void writeBroken(Lines out, int indent) {
        out.add(opening);
        if (isTextBlock()) {
            out.add(indented(layout.source().substring(code.start(), code.end()), indent + INDENT));
        } else if (code.form() == Code.Form.EMPTY && commentsBefore.stream().noneMatch(Lexeme::isLineComment)) {
            out.add(commentsBefore.stream().map(Lexeme::text).collect(Collectors.joining(" ")));
        } else if (!hasComments() && onlyMarkup != null && isContent) {
            onlyMarkup.writeBroken(out, indent);
        } else if (!hasComments() && java != null && staysInBraces(java, out, indent)) {
            java.write(formatted(java, indent), out, 1);
        } else {
            writeOnOwnLines(out, indent + INDENT);
            out.newLine(indent);
        }
        out.add("}");
    }

    /** Returns whether the expression starts right after its brace, as a call or a lambda does if there is room. */
    private boolean staysInBraces(JavaWithMarkup expression, Lines out, int indent) {
        String formatted = formatted(expression, indent);
        if (!formatted.contains("\n") && !formatted.contains(" ") && !expression.hasMarkup()) {
            return true;
        }
        String firstLine = formatted.lines().findFirst().orElseThrow();
        boolean opensBlock = firstLine.endsWith("(") || firstLine.endsWith("{");
        return out.fits(firstLine, 1) && (isContent || opensBlock || expression.hasMarkup());
    }

    private void writeOnOwnLines(Lines out, int indent) {
        commentsBefore.forEach(comment -> out.newLine(indent).add(comment.text()));
        if (onlyMarkup != null) {
            onlyMarkup.write(out.newLine(indent), indent, 0);
        } else if (java != null) {
            java.write(formatted(java, indent), out.newLine(indent), 0);
        }
        int end = code.end();
        for (Lexeme comment : commentsAfter) {
            boolean startedLine =
                    layout.source().substring(end, comment.start()).contains("\n");
            (startedLine ? out.newLine(indent) : out.add(" ")).add(comment.text());
            end = comment.end();
        }
    }

    private @Nullable String oneLine() {
        List<String> parts = new ArrayList<>();
        commentsBefore.forEach(comment -> parts.add(withLineEnd(comment)));
        if (code.form() != Code.Form.EMPTY) {
            String expression =
                    java != null ? java.flat(formatted(java, 0)) : onlyMarkup != null ? onlyMarkup.flat() : "";
            if (expression == null) {
                return null;
            }
            parts.add(expression);
        }
        commentsAfter.forEach(comment -> parts.add(withLineEnd(comment)));
        return Piece.ifOneLine(opening + String.join(" ", parts) + "}");
    }

    private String formatted(JavaWithMarkup expression, int indent) {
        return code.literal() != null
                ? layout.source().substring(code.start(), code.end())
                : expression.formattedBy(text -> layout.java().expression(text, indent));
    }

    private boolean hasComments() {
        return !commentsBefore.isEmpty() || !commentsAfter.isEmpty();
    }

    private static String withLineEnd(Lexeme comment) {
        return comment.text() + (comment.isLineComment() ? "\n" : "");
    }

    /** Moves a text block's lines together, which keeps its value unless a Unicode escape hides a line break. */
    private static String indented(String textBlock, int indent) {
        if (textBlock.contains("\\u")) {
            return textBlock;
        }
        return TEXT_BLOCK
                + textBlock
                        .substring(textBlock.indexOf('\n') + 1)
                        .stripIndent()
                        .lines()
                        .map(line -> line.isEmpty() ? "\n" : "\n" + " ".repeat(indent) + line)
                        .collect(Collectors.joining());
    }
}
