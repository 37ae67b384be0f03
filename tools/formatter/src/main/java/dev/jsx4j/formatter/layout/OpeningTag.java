package dev.jsx4j.formatter.layout;

import static dev.jsx4j.formatter.java.JavaFormatter.INDENT;

import dev.jsx4j.compiler.syntax.AttributeNode;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.Lexeme;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An opening tag: on one line if it fits, and otherwise with a line for each attribute and one for its bracket. */
final class OpeningTag implements Piece {
    private final TemplateLayout layout;
    private final String name;
    private final boolean closesItself;
    private final List<Piece> attributes = new ArrayList<>();
    private boolean hasLineComment;
    private final @Nullable String flat;

    OpeningTag(TemplateLayout layout, TagNode tag) {
        Code typeArguments = tag.typeArguments();
        int end = typeArguments != null
                ? typeArguments.end()
                : tag.nameStart() + tag.name().length();
        this.layout = layout;
        this.name = "<" + layout.source().substring(tag.nameStart(), end);
        this.closesItself = tag.openEnd() == tag.end();
        addComments(tag.start() + 1, tag.nameStart());
        for (AttributeNode attribute : tag.attributes()) {
            addComments(end, attribute.start());
            attributes.add(attribute instanceof AttributeNode.Named named ? named(named) : spread(attribute));
            end = attribute.end();
        }
        addComments(end, tag.openEnd());
        this.flat = oneLine();
    }

    @Override
    public @Nullable String flat() {
        return flat;
    }

    @Override
    public void writeBroken(Lines out, int indent) {
        out.add(name);
        if (attributes.isEmpty() || (attributes.size() == 1 && isQuotedOnOneLine(attributes.get(0)))) {
            attributes.forEach(only -> only.writeBroken(out.add(" "), indent));
            out.add(closesItself ? " />" : ">");
        } else {
            attributes.forEach(attribute -> attribute.write(out.newLine(indent + INDENT), indent + INDENT, 0));
            out.newLine(indent).add(closesItself ? "/>" : ">");
        }
    }

    private @Nullable String oneLine() {
        StringBuilder line = new StringBuilder(name);
        for (Piece attribute : attributes) {
            if (attribute.flat() == null || hasLineComment) {
                return null;
            }
            line.append(' ').append(attribute.flat());
        }
        return Piece.ifOneLine(line.append(closesItself ? " />" : ">"));
    }

    private Piece named(AttributeNode.Named attribute) {
        String source = layout.source();
        Code value = attribute.code();
        int nameEnd = attribute.start() + attribute.name().length();
        if (attribute.end() == nameEnd) {
            return new Verbatim(attribute.name());
        }
        int brace = -1;
        for (Lexeme lexeme : layout.lexemes(nameEnd, value.start())) {
            if (brace < 0 && lexeme.text().equals("{")) {
                brace = lexeme.start();
            } else if (brace < 0 && lexeme.isComment()) {
                addComment(lexeme);
            }
        }
        String opening = attribute.name() + "={";
        if (brace >= 0) {
            return new HoleLayout(layout, opening, brace + 1, value, attribute.end() - 1, false);
        } else if (value.asMarkup() != null) {
            return new HoleLayout(layout, opening, value.start(), value, value.end(), false);
        }
        String text = source.substring(value.start() + 1, value.end() - 1);
        String quote = text.contains("\"") ? "'" : "\"";
        return new Verbatim(attribute.name() + "=" + quote + text + quote);
    }

    private Piece spread(AttributeNode attribute) {
        Lexeme dot = layout.lexemes(attribute.start(), attribute.code().start()).stream()
                .filter(lexeme -> lexeme.text().equals("."))
                .findFirst()
                .orElseThrow();
        addComments(attribute.start(), dot.start());
        return new HoleLayout(
                layout, "{...", dot.start() + "...".length(), attribute.code(), attribute.end() - 1, false);
    }

    /** Makes each comment in a range a neighbour of the attributes, wherever in the tag it stood. */
    private void addComments(int from, int to) {
        layout.lexemes(from, to).stream().filter(Lexeme::isComment).forEach(this::addComment);
    }

    private void addComment(Lexeme comment) {
        attributes.add(new Verbatim(comment.text()));
        hasLineComment |= comment.isLineComment();
    }

    /** A tag whose one attribute is quoted text is never broken, since that would gain almost nothing. */
    private boolean isQuotedOnOneLine(Piece attribute) {
        return !hasLineComment
                && attribute instanceof Verbatim quoted
                && !quoted.text().contains("\n");
    }
}
