package dev.jsx4j.lsp.text;

import dev.jsx4j.compiler.syntax.AttributeNode;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.ParsedTemplate;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a template that one character is in.
 *
 * @param tags the tags around it, outermost first, as far up as the nearest Java
 * @param attribute the attribute that it is in, with no other markup between
 * @param code the nearest Java around it
 * @param start where the name or the value starts, for a part that is one
 */
public record SyntaxPosition(
        Part part, List<TagNode> tags, AttributeNode.@Nullable Named attribute, Code code, int start) {
    public enum Part {
        JAVA,
        TAG_NAME,
        CLOSING_NAME,
        ATTRIBUTE_NAME,
        /** An attribute's value that is not in braces. */
        LITERAL_VALUE,
        OTHER
    }

    public static SyntaxPosition at(String text, ParsedTemplate template, int offset) {
        return new Search(text, offset).inCode(template.code(), List.of(), null);
    }

    /** Returns the innermost tag. Only Java outside all markup has none. */
    public TagNode tag() {
        return tags.get(tags.size() - 1);
    }

    public List<TagNode> ancestors() {
        return tags.subList(0, tags.size() - 1);
    }

    /** Returns where the name in a tag's closing tag starts, or -1 if it has no closing tag of its own name. */
    public static int closingName(String text, TagNode tag) {
        Matcher closing = Pattern.compile("</\\s*(" + Pattern.quote(tag.name()) + ")\\s*>")
                .matcher(text)
                .region(tag.closeStart(), tag.end());
        return closing.matches() ? closing.start(1) : -1;
    }

    private record Search(String text, int offset) {
        SyntaxPosition inCode(Code code, List<TagNode> tags, AttributeNode.@Nullable Named attribute) {
            for (TagNode markup : code.markup()) {
                if (within(markup.start(), markup.end())) {
                    return inTag(markup, List.of(), code);
                }
            }
            return new SyntaxPosition(Part.JAVA, tags, attribute, code, offset);
        }

        private SyntaxPosition inTag(TagNode tag, List<TagNode> ancestors, Code code) {
            List<TagNode> tags =
                    Stream.concat(ancestors.stream(), Stream.of(tag)).toList();
            Code typeArguments = tag.typeArguments();
            if (within(tag.nameStart(), tag.nameStart() + tag.name().length())) {
                return new SyntaxPosition(Part.TAG_NAME, tags, null, code, tag.nameStart());
            } else if (typeArguments != null && within(typeArguments.start(), typeArguments.end())) {
                return inCode(typeArguments, tags, null);
            }
            for (AttributeNode attribute : tag.attributes()) {
                if (within(attribute.start(), attribute.end())) {
                    return attribute instanceof AttributeNode.Named named
                            ? inAttribute(named, tags, code)
                            : inCode(attribute.code(), tags, null);
                }
            }
            for (Child child : tag.children()) {
                if (child instanceof TagNode inner && within(inner.start(), inner.end())) {
                    return inTag(inner, tags, code);
                } else if (child instanceof Child.Hole hole && within(hole.start(), hole.end())) {
                    return inCode(hole.code(), tags, null);
                }
            }
            // A closing tag that closes nothing is in no node, so the text tells.
            int name = text.lastIndexOf("</", offset) + "</".length();
            boolean closes = name > tag.openEnd()
                    && name <= offset
                    && text.substring(name, offset + 1).matches("[\\p{javaJavaIdentifierPart}:.-]+");
            return new SyntaxPosition(
                    closes ? Part.CLOSING_NAME : Part.OTHER, tags, null, code, closes ? name : offset);
        }

        private SyntaxPosition inAttribute(AttributeNode.Named attribute, List<TagNode> tags, Code code) {
            int value = attribute.start() + attribute.name().length();
            if (offset < value) {
                return new SyntaxPosition(Part.ATTRIBUTE_NAME, tags, attribute, code, attribute.start());
            }
            while (value < offset && (text.charAt(value) == '=' || Character.isWhitespace(text.charAt(value)))) {
                value++;
            }
            return "{<".indexOf(text.charAt(value)) >= 0
                    ? inCode(attribute.code(), tags, attribute)
                    : new SyntaxPosition(Part.LITERAL_VALUE, tags, attribute, code, value);
        }

        private boolean within(int start, int end) {
            return start <= offset && offset < end;
        }
    }
}
