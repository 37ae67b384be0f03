package dev.jsx4j.lsp.text;

import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.Lexeme;
import dev.jsx4j.compiler.syntax.ParsedTemplate;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.ArrayList;
import java.util.List;

/** Lists the parts of a template at any depth, without types or schemas. */
public final class SyntaxWalk {
    private SyntaxWalk() {}

    /** Parses a source, which has markup unless it is a Java file. */
    public static ParsedTemplate parse(SourceFile source) {
        return source.isTemplate()
                ? ParsedTemplate.parse(source.text(), tag -> false)
                : ParsedTemplate.plainJava(source.text());
    }

    /** Returns each tag in some Java, also those in holes and attributes, in the order of their starts. */
    public static List<TagNode> tagsIn(Code code) {
        List<TagNode> tags = new ArrayList<>();
        code.markup().forEach(tag -> collect(tag, tags));
        return tags;
    }

    /** Returns the tags that stand in a tag with no other tag between: in its attributes, its content and its holes. */
    public static List<TagNode> tagsDirectlyIn(TagNode tag) {
        List<TagNode> inner = new ArrayList<>();
        tag.attributes().forEach(attribute -> inner.addAll(attribute.code().markup()));
        for (Child child : tag.children()) {
            if (child instanceof TagNode element) {
                inner.add(element);
            } else if (child instanceof Child.Hole hole) {
                inner.addAll(hole.code().markup());
            }
        }
        return inner;
    }

    /** Returns the tokens and comments of some Java. Each markup expression in it is the one token {@code <>}. */
    public static List<Lexeme> lexemesOf(String text, Code code) {
        List<Lexeme> lexemes = new ArrayList<>();
        int read = code.start();
        for (TagNode markup : code.markup()) {
            lexemes.addAll(Lexeme.between(text, read, markup.start()));
            lexemes.add(new Lexeme("<>", markup.start()));
            read = markup.end();
        }
        lexemes.addAll(Lexeme.between(text, read, Math.max(read, code.end())));
        return lexemes;
    }

    /** Replaces a range by spaces, but keeps its line ends, so that all else stays where it is. */
    public static void blank(StringBuilder text, int from, int to) {
        for (int at = from; at < to; at++) {
            if (text.charAt(at) != '\n' && text.charAt(at) != '\r') {
                text.setCharAt(at, ' ');
            }
        }
    }

    private static void collect(TagNode tag, List<TagNode> tags) {
        tags.add(tag);
        tagsDirectlyIn(tag).forEach(inner -> collect(inner, tags));
    }
}
