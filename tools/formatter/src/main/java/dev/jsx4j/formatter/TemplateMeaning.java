package dev.jsx4j.formatter;

import dev.jsx4j.compiler.syntax.AttributeNode;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.Lexeme;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * A template without its layout: its tags, attributes, text and Java tokens. The formatter compares this before and
 * after, so that a fault of its own ends in an error and not in a changed page.
 */
final class TemplateMeaning {
    /** The layout adds and removes parentheses, and palantir-java-format sorts modifiers. */
    private static final Set<String> MOVABLE = Set.of(
            "(",
            ")",
            "public",
            "protected",
            "private",
            "abstract",
            "default",
            "static",
            "final",
            "transient",
            "volatile",
            "synchronized",
            "native",
            "strictfp",
            "sealed",
            "non",
            "-");

    private final String source;
    private final List<Object> parts = new ArrayList<>();
    private final List<String> movable = new ArrayList<>();

    private TemplateMeaning(String source) {
        this.source = source;
    }

    /** Returns a list that is equal for two templates that differ only in their layout. */
    static List<Object> of(String source, Code file) {
        TemplateMeaning meaning = new TemplateMeaning(source);
        meaning.addCode(file);
        meaning.movable.removeIf(token -> token.equals("(") || token.equals(")"));
        Collections.sort(meaning.movable);
        meaning.parts.add(meaning.movable);
        return meaning.parts;
    }

    private void addCode(Code code) {
        if (code.literal() != null) {
            parts.add(List.of(code.literal()));
            return;
        }
        int read = code.start();
        for (TagNode tag : code.markup()) {
            addTokens(read, tag.start());
            addTag(tag, false);
            read = tag.end();
        }
        addTokens(read, code.end());
    }

    private void addTokens(int from, int to) {
        for (Lexeme lexeme : Lexeme.between(source, from, to)) {
            String token = lexeme.text();
            if (MOVABLE.contains(token)) {
                movable.add(token);
            } else if (token.startsWith("\"\"\"")) {
                parts.add(token.substring(token.indexOf('\n') + 1).stripIndent());
            } else if (!lexeme.isComment()) {
                parts.add(token);
            }
        }
    }

    private void addTag(TagNode tag, boolean inComponent) {
        boolean countsChildren = tag.isComponent() || (tag.isFragment() && inComponent);
        parts.add("<" + tag.name());
        for (AttributeNode attribute : tag.attributes()) {
            parts.add(attribute instanceof AttributeNode.Named named ? named.name() + "=" : "...");
            addCode(attribute.code());
        }
        StringBuilder text = new StringBuilder();
        for (Child child : tag.children()) {
            if (child.literalText() != null) {
                text.append(child.literalText()).append(countsChildren ? "\0" : "");
                continue;
            }
            parts.add(text.toString());
            text.setLength(0);
            if (child instanceof TagNode inner) {
                addTag(inner, countsChildren);
            } else {
                addCode(((Child.Hole) child).code());
            }
        }
        parts.add(text + "</");
    }
}
