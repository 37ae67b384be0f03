package dev.jsx4j.lsp.edits;

import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.syntax.AttributeNode;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.lsp.analysis.Analysis;
import dev.jsx4j.lsp.text.EditorDocument;
import dev.jsx4j.lsp.text.SyntaxPosition;
import dev.jsx4j.lsp.text.TemplateLiterals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Turns each "Did you mean 'x'?" into the edits that write x. */
public final class QuickFixes {
    private static final Pattern SUGGESTION = Pattern.compile("Did you mean '(.+?)'\\?");

    private QuickFixes() {}

    /** Returns the fixes on the lines of a range. They come from the present text, whatever the editor still shows. */
    public static List<CodeAction> onLines(Analysis analysis, Range range) {
        EditorDocument document = analysis.document();
        List<CodeAction> fixes = new ArrayList<>();
        for (Diagnostic diagnostic : analysis.diagnostics()) {
            int line = diagnostic.problem().location().line() - 1;
            Matcher suggestion = SUGGESTION.matcher(diagnostic.problem().advice());
            boolean inRange =
                    range.getStart().getLine() <= line && line <= range.getEnd().getLine();
            List<TextEdit> edits = document.holds(diagnostic) && inRange && suggestion.find()
                    ? edits(analysis, diagnostic, suggestion.group(1))
                    : List.of();
            if (!edits.isEmpty()) {
                CodeAction fix = new CodeAction("Change to '" + suggestion.group(1) + "'");
                fix.setKind(CodeActionKind.QuickFix);
                fix.setIsPreferred(true);
                fix.setDiagnostics(List.of(document.show(diagnostic)));
                fix.setEdit(new WorkspaceEdit(Map.of(document.uri(), edits)));
                fixes.add(fix);
            }
        }
        return fixes;
    }

    private static List<TextEdit> edits(Analysis analysis, Diagnostic diagnostic, String meant) {
        EditorDocument document = analysis.document();
        int start = document.startOf(diagnostic);
        SyntaxPosition place = analysis.placeAt(start);
        if (diagnostic.problem().code().equals(Codes.INVALID_VALUE)) {
            return valueEdits(analysis, place, start, meant);
        } else if (place.part() != SyntaxPosition.Part.TAG_NAME) {
            return List.of(new TextEdit(document.range(start, document.endOf(diagnostic)), meant));
        }
        TagNode tag = place.tag();
        return Stream.of(tag.nameStart(), SyntaxPosition.closingName(analysis.text(), tag))
                .filter(name -> name >= 0)
                .map(name -> new TextEdit(document.range(name, name + tag.name().length()), meant))
                .toList();
    }

    /** A wrong value is reported at its attribute's name, or at its own literal if it is one of several. */
    private static List<TextEdit> valueEdits(Analysis analysis, SyntaxPosition place, int reported, String meant) {
        AttributeNode.Named attribute = place.attribute();
        String text = analysis.text();
        if (attribute != null && attribute.literal() instanceof String) {
            Code value = attribute.code();
            boolean inBraces = text.charAt(attribute.end() - 1) == '}';
            String literal = inBraces ? TemplateLiterals.java(meant) : "\"" + TemplateLiterals.inQuotes(meant) + "\"";
            return List.of(new TextEdit(analysis.document().range(value.start(), value.end()), literal));
        }
        Matcher literal = TemplateLiterals.JAVA_STRING.matcher(text).region(reported, text.length());
        return literal.lookingAt()
                ? List.of(
                        new TextEdit(analysis.document().range(reported, literal.end()), TemplateLiterals.java(meant)))
                : List.of();
    }
}
