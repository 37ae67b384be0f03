package dev.jsx4j.lsp.edits;

import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.source.Diagnostic;
import dev.jsx4j.compiler.syntax.AttributeNode;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.lsp.analysis.Analysis;
import dev.jsx4j.lsp.analysis.NameAtCursor;
import dev.jsx4j.lsp.analysis.TagAttribute;
import dev.jsx4j.lsp.analysis.TypeImports;
import dev.jsx4j.lsp.text.ClientAbilities;
import dev.jsx4j.lsp.text.EditorDocument;
import dev.jsx4j.lsp.text.IdentifierBounds;
import dev.jsx4j.lsp.text.SyntaxPosition;
import dev.jsx4j.lsp.text.TemplateLiterals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Edits that mend an error: what "Did you mean 'x'?" suggests, a missing attribute, or a missing import. */
public final class QuickFixes {
    private static final Pattern SUGGESTION = Pattern.compile("Did you mean '(.+?)'\\?");

    private record Fix(String title, List<TextEdit> edits) {}

    private QuickFixes() {}

    /** Returns the fixes on the lines of a range. They come from the present text, whatever the editor still shows. */
    public static List<CodeAction> onLines(Analysis analysis, Range range, ClientAbilities abilities) {
        EditorDocument document = analysis.document();
        Map<String, CodeAction> actions = new LinkedHashMap<>();
        for (Diagnostic diagnostic : analysis.diagnostics()) {
            int line = diagnostic.problem().location().line() - 1;
            if (document.holds(diagnostic)
                    && range.getStart().getLine() <= line
                    && line <= range.getEnd().getLine()) {
                List<Fix> fixes = fixesOf(analysis, diagnostic);
                for (Fix fix : fixes) {
                    CodeAction action = new CodeAction(fix.title());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setIsPreferred(fixes.size() == 1);
                    action.setDiagnostics(List.of(document.show(diagnostic)));
                    action.setEdit(new EditSet().add(document, fix.edits()).toEdit(abilities));
                    actions.putIfAbsent(fix.toString(), action);
                }
            }
        }
        return List.copyOf(actions.values());
    }

    private static List<Fix> fixesOf(Analysis analysis, Diagnostic diagnostic) {
        List<Fix> fixes = new ArrayList<>();
        int start = analysis.document().startOf(diagnostic);
        String code = diagnostic.problem().code();
        if (code.equals(Codes.MISSING_ATTRIBUTE)) {
            fixes.addAll(missingAttribute(
                    analysis, analysis.placeAt(start), diagnostic.problem().message()));
        } else if (diagnostic.isFromJavac() || code.equals(CompilerCodes.UNKNOWN_COMPONENT)) {
            fixes.addAll(imports(analysis, start));
        }
        Matcher suggestion = SUGGESTION.matcher(diagnostic.problem().advice());
        if (suggestion.find()) {
            fixes.add(new Fix(
                    "Change to '" + suggestion.group(1) + "'", edits(analysis, diagnostic, suggestion.group(1))));
        }
        fixes.removeIf(fix -> fix.edits().isEmpty());
        return fixes;
    }

    /** Adds all that a tag lacks at once, each with an empty value of the kind that it usually has. */
    private static List<Fix> missingAttribute(Analysis analysis, SyntaxPosition position, String message) {
        if (position.tags().isEmpty()) {
            return List.of();
        }
        TagNode tag = position.tag();
        Set<String> names = new HashSet<>(Set.of("children"));
        int end = tag.typeArguments() != null
                ? tag.typeArguments().end()
                : tag.nameStart() + tag.name().length();
        for (AttributeNode attribute : tag.attributes()) {
            names.add(attribute instanceof AttributeNode.Named named ? named.name() : "");
            end = attribute.end();
        }
        List<TagAttribute> missing = TagAttribute.allOf(analysis, position).stream()
                .filter(it -> (it.required() && !names.contains("")) || message.contains("'" + it.name() + "'"))
                .filter(it -> names.add(it.name()))
                .toList();
        String title = missing.stream().map(it -> "'" + it.name() + "'").collect(Collectors.joining(", ", "Add ", ""));
        String text = missing.stream()
                .map(it -> " " + it.name() + it.syntax().around(""))
                .collect(Collectors.joining());
        return missing.isEmpty()
                ? List.of()
                : List.of(new Fix(
                        title, List.of(new TextEdit(analysis.document().range(end, end), text))));
    }

    /** Offers the types that an unknown name may mean, and the loops and other helpers in {@code Elements}. */
    private static List<Fix> imports(Analysis analysis, int offset) {
        String text = analysis.text();
        // For List.of(...) with no import, javac may point at the dot.
        int start = IdentifierBounds.start(text, offset);
        String name = text.substring(start, IdentifierBounds.end(text, offset));
        if (name.isEmpty() || text.startsWith(".", start - 1) || NameAtCursor.at(analysis, start) != null) {
            return List.of();
        }
        List<Fix> fixes = new ArrayList<>();
        for (TypeElement type : TypeImports.candidates(analysis, name::equals)) {
            String imported = type.getQualifiedName().toString();
            fixes.add(new Fix("Import " + imported, List.of(TypeImports.edit(analysis.document(), imported, false))));
        }
        if (Stream.of(dev.jsx4j.Elements.class.getMethods())
                .anyMatch(method ->
                        method.getName().equals(name) && java.lang.reflect.Modifier.isStatic(method.getModifiers()))) {
            String imported = dev.jsx4j.Elements.class.getName() + "." + name;
            fixes.add(new Fix("Import " + imported, List.of(TypeImports.edit(analysis.document(), imported, true))));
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
