package dev.jsx4j.lsp.text;

import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.ParsedTemplate;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.List;

/**
 * A half-written text, repaired so that the compiler can read it. A made-up word is put at the caret, and what is open
 * there is closed: {@code <a hr} becomes {@code <a hrjsx4jCaret/>}. Whatever the compiler takes that word for, such as
 * an attribute of {@code <a>}, is what to offer. Up to the caret, offsets are those of the document.
 */
public record CompletionProbe(String text, int caret) {
    public static final String WORD = "jsx4jCaret";

    /** What a writer may have yet to type, the likeliest first. */
    private static final List<String> ENDINGS =
            List.of("", "/>", ">", "}", ")", "\"", "\"/>", "}/>", ")}", "))", "))}", ")}/>", "]", "/>}", "/>)}");

    /**
     * The penalty for an ending that leaves the caret's hole broken. javac never sees such a hole, so it could offer
     * nothing.
     */
    private static final int UNSEEN = 1000;

    public static CompletionProbe at(SourceFile source, int caret) {
        String before = source.text().substring(0, caret) + WORD;
        String after = source.text().substring(caret);
        String best = "";
        int fewestFaults = Integer.MAX_VALUE;
        for (int i = 0; i < ENDINGS.size() && fewestFaults > 0; i++) {
            String text = before + ENDINGS.get(i) + after;
            ParsedTemplate parsed = ParsedTemplate.parse(text, tag -> false);
            SyntaxPosition place = SyntaxPosition.at(text, parsed, caret);
            if (place.tags().isEmpty()) {
                // Without a semicolon, "user.word" and the next line would read as a declaration.
                boolean endsLine = after.lines().findFirst().orElse("").isBlank();
                return new CompletionProbe(before + (endsLine ? ";" : "") + after, caret);
            }
            if (place.part() == SyntaxPosition.Part.ATTRIBUTE_NAME && hasAttributeAfter(place.tag(), caret)) {
                // Ending the tag at the caret would hide those attributes.
                return new CompletionProbe(text, caret);
            }
            int faults = parsed.slips().size() + (isUnseen(parsed.code(), caret) ? UNSEEN : 0);
            if (faults < fewestFaults) {
                fewestFaults = faults;
                best = before
                        + (place.part() == SyntaxPosition.Part.JAVA ? arguments(source.text(), caret) : "")
                        + ENDINGS.get(i)
                        + after;
            }
        }
        return new CompletionProbe(best, caret);
    }

    /**
     * Returns whether the character that made an editor ask is one after which offers are wanted. A closing quote or
     * a division is not, and a list that opened there would turn the next Enter into an insertion.
     */
    public boolean isInvitedBy(String trigger) {
        SyntaxPosition position = SyntaxPosition.at(text, ParsedTemplate.parse(text, tag -> false), caret);
        return switch (position.part()) {
            case TAG_NAME -> trigger.equals("<") || trigger.equals(".");
            case CLOSING_NAME -> trigger.equals("/");
            case LITERAL_VALUE -> trigger.equals("\"") && position.start() == caret - 1;
            case JAVA -> trigger.equals(".");
            case ATTRIBUTE_NAME, OTHER -> false;
        };
    }

    /**
     * Returns the text without the tags and holes that stand beside the caret or beside a tag around it. They do not
     * bear on what may be written there, and javac would have to read each component among them.
     */
    public String withoutNeighbours() {
        ParsedTemplate parsed = ParsedTemplate.parse(text, tag -> false);
        StringBuilder pruned = new StringBuilder(text);
        for (TagNode tag : SyntaxWalk.tagsIn(parsed.code())) {
            for (Child child : tag.start() < tag.openEnd() && tag.start() <= caret && caret < tag.end()
                    ? tag.children()
                    : List.<Child>of()) {
                boolean isBeside = child.end() <= caret || child.start() > caret;
                if (isBeside
                        && !(child instanceof Child.Text)
                        && parsed.slips().stream()
                                .noneMatch(slip -> child.start() <= slip.start() && slip.start() < child.end())) {
                    // An empty hole of the same length keeps every offset.
                    SyntaxWalk.blank(pruned, child.start(), child.end());
                    pruned.setCharAt(child.start(), '{');
                    pruned.setCharAt(child.end() - 1, '}');
                }
            }
        }
        return pruned.toString();
    }

    /** Turns {@code user.word} into a call, since javac gives no types to a void lambda whose body is no statement. */
    private static String arguments(String text, int caret) {
        boolean isMember = text.startsWith(".", IdentifierBounds.start(text, caret) - 1);
        return isMember && IdentifierBounds.end(text, caret) == caret && !text.startsWith("(", caret) ? "()" : "";
    }

    private static boolean hasAttributeAfter(TagNode tag, int caret) {
        return tag.attributes().stream().anyMatch(attribute -> attribute.start() > caret);
    }

    private static boolean isUnseen(Code code, int caret) {
        return code.start() <= caret
                && caret < code.end()
                && (code.form() == Code.Form.BROKEN || code.markup().stream().anyMatch(tag -> isUnseen(tag, caret)));
    }

    private static boolean isUnseen(Child child, int caret) {
        if (child instanceof TagNode tag && tag.start() <= caret && caret < tag.end()) {
            return tag.attributes().stream().anyMatch(attribute -> isUnseen(attribute.code(), caret))
                    || tag.children().stream().anyMatch(inner -> isUnseen(inner, caret));
        }
        return child instanceof Child.Hole hole && isUnseen(hole.code(), caret);
    }
}
