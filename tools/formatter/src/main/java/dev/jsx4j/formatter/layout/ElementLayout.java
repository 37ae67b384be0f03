package dev.jsx4j.formatter.layout;

import dev.jsx4j.compiler.syntax.Lexeme;
import dev.jsx4j.compiler.syntax.TagNode;
import org.jspecify.annotations.Nullable;

/** An element, a component or a fragment, with its content. */
final class ElementLayout implements Piece {
    private final Piece opening;
    private final ContentLayout content;
    private final String closing;
    private final @Nullable String flat;

    /** Reads a tag. A fragment that stands {@code inComponent} gives its children to that component one by one. */
    ElementLayout(TemplateLayout layout, TagNode tag, boolean inComponent) {
        this.opening = new OpeningTag(layout, tag);
        this.content = new ContentLayout(layout, tag, tag.isComponent() || (tag.isFragment() && inComponent));
        boolean hasComment = layout.lexemes(Math.min(tag.closeStart() + 2, tag.end()), tag.end()).stream()
                .anyMatch(Lexeme::isComment);
        this.closing = hasComment || tag.closeStart() == tag.end()
                ? layout.source().substring(tag.closeStart(), tag.end())
                : "</" + tag.name() + ">";
        String inside = content.flat(tag.attributes().size() > 1);
        this.flat =
                opening.flat() == null || inside == null ? null : Piece.ifOneLine(opening.flat() + inside + closing);
    }

    @Override
    public @Nullable String flat() {
        return flat;
    }

    boolean closesItself() {
        return closing.isEmpty();
    }

    @Override
    public void writeBroken(Lines out, int indent) {
        opening.write(out, indent, content.isEmpty() ? closing.length() : 0);
        content.write(out, indent);
        out.add(closing);
    }
}
