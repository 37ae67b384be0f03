package dev.jsx4j.lsp.edits;

import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.syntax.ParsedTemplate;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.lsp.text.EditorDocument;
import dev.jsx4j.lsp.text.SyntaxPosition;
import dev.jsx4j.lsp.text.SyntaxWalk;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.LinkedEditingRanges;

/** Keeps the two ends of a tag together while it is typed. It needs no types, so it answers at once. */
public final class TagEnds {
    /** While a name matches this, the editor copies it to the other end. A space, as before an attribute, stops that. */
    private static final String NAME = "[^\\s<>/{}=\"']+";

    private TagEnds() {}

    /** Returns the closing tag for the opening tag that ends at the caret, unless it has one or needs none. */
    public static Optional<String> closingTagAt(String text, int caret) {
        ParsedTemplate now = ParsedTemplate.parse(text, name -> false);
        return SyntaxWalk.tagsIn(now.code()).stream()
                .filter(tag -> tag.openEnd() == caret && tag.start() < caret && text.startsWith(">", caret - 1))
                .filter(tag ->
                        !text.substring(tag.start(), caret - 1).stripTrailing().endsWith("/"))
                .map(tag -> "</" + tag.name() + ">")
                .filter(closing ->
                        leftOpen(text.substring(0, caret) + closing + text.substring(caret)) < leftOpen(text))
                .findFirst();
    }

    /** Returns the names in both ends of the tag whose name touches the caret. */
    public static Optional<LinkedEditingRanges> namesAt(EditorDocument document, int caret) {
        String text = document.source().text();
        ParsedTemplate parsed = SyntaxWalk.parse(document.source());
        // In damaged markup, a tag that is just being typed may have taken its parent's closing tag.
        if (parsed.damaged().stream().anyMatch(markup -> markup.start() <= caret && caret <= markup.end())) {
            return Optional.empty();
        }
        for (TagNode tag : SyntaxWalk.tagsIn(parsed.code())) {
            int length = tag.name().length();
            int closing =
                    length > 0 && tag.start() < caret && caret < tag.end() ? SyntaxPosition.closingName(text, tag) : -1;
            List<Integer> starts = List.of(tag.nameStart(), closing);
            if (closing >= 0 && starts.stream().anyMatch(start -> start <= caret && caret <= start + length)) {
                return Optional.of(new LinkedEditingRanges(
                        starts.stream()
                                .map(start -> document.range(start, start + length))
                                .toList(),
                        NAME));
            }
        }
        return Optional.empty();
    }

    /** Counts tags with no closing tag, and closing tags with no tag. */
    private static long leftOpen(String text) {
        ParsedTemplate parsed = ParsedTemplate.parse(text, name -> false);
        return parsed.slips().stream()
                .filter(slip -> slip.code().equals(CompilerCodes.UNCLOSED_TAG)
                        || slip.code().equals(CompilerCodes.MISMATCHED_TAG))
                .count();
    }
}
