package dev.jsx4j.lsp.outline;

import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.Header;
import dev.jsx4j.compiler.syntax.Lexeme;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.lsp.text.SyntaxWalk;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.jspecify.annotations.Nullable;

/** Finds what can be folded: tags, holes, Java's blocks, comments and the imports. A closing line stays visible. */
public final class FoldableRegions {
    private final SourceFile source;

    /** By first line, since editors fold only one range from each. */
    private final Map<Integer, FoldingRange> ranges = new TreeMap<>();

    private FoldableRegions(SourceFile source) {
        this.source = source;
    }

    public static List<FoldingRange> of(SourceFile source) {
        FoldableRegions folding = new FoldableRegions(source);
        List<Header.Import> imports = Header.of(source.text()).imports();
        if (!imports.isEmpty()) {
            folding.add(
                    imports.get(0).start(),
                    source.line(imports.get(imports.size() - 1).start()),
                    FoldingRangeKind.Imports);
        }
        Code file = SyntaxWalk.parse(source).code();
        folding.addJava(file);
        SyntaxWalk.tagsIn(file).forEach(folding::addTag);
        return List.copyOf(folding.ranges.values());
    }

    private void addTag(TagNode tag) {
        addUpTo(tag.start(), tag.end() - 1);
        tag.attributes().forEach(attribute -> addHole(attribute.start(), attribute.code(), attribute.end()));
        for (Child child : tag.children()) {
            if (child instanceof Child.Hole hole) {
                addHole(hole.start(), hole.code(), hole.end());
            }
        }
    }

    private void addHole(int start, Code code, int end) {
        addUpTo(start, end - 1);
        if (code.literal() == null) {
            addJava(code);
        }
    }

    private void addJava(Code code) {
        Deque<Lexeme> braces = new ArrayDeque<>();
        for (Lexeme lexeme : SyntaxWalk.lexemesOf(source.text(), code)) {
            if (lexeme.text().equals("{")) {
                braces.push(lexeme);
            } else if (lexeme.text().equals("}") && !braces.isEmpty()) {
                addUpTo(braces.pop().start(), lexeme.start());
            } else if (lexeme.isComment()) {
                add(lexeme.start(), source.line(lexeme.end()), FoldingRangeKind.Comment);
            }
        }
    }

    private void addUpTo(int opening, int closing) {
        add(opening, source.line(closing) - 1, null);
    }

    private void add(int start, int lastLine, @Nullable String kind) {
        int firstLine = source.line(start);
        if (lastLine > firstLine) {
            FoldingRange range = new FoldingRange(firstLine - 1, lastLine - 1);
            range.setKind(kind);
            ranges.merge(firstLine, range, (one, other) -> one.getEndLine() >= other.getEndLine() ? one : other);
        }
    }
}
