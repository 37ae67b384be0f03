package dev.jsx4j.lsp.completion;

import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import dev.jsx4j.compiler.syntax.Header;
import dev.jsx4j.compiler.syntax.Lexeme;
import dev.jsx4j.compiler.syntax.ParsedTemplate;
import dev.jsx4j.lsp.analysis.Analysis;
import dev.jsx4j.lsp.analysis.Documentation;
import dev.jsx4j.lsp.analysis.JavaSymbols;
import dev.jsx4j.lsp.analysis.Workspace;
import dev.jsx4j.lsp.text.ClientAbilities;
import dev.jsx4j.lsp.text.CompletionProbe;
import dev.jsx4j.lsp.text.EditorDocument;
import dev.jsx4j.lsp.text.SyntaxPosition;
import dev.jsx4j.lsp.text.SyntaxWalk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.ElementFilter;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/**
 * Signature help. The arguments of a call that is being typed seldom compile, so the call is found by its tokens, and
 * javac is asked only what its name could mean, as for completion.
 */
public final class CallSignatures {
    /**
     * A call around the caret.
     *
     * @param argument how many of its commas stand before the caret
     * @param end where its arguments end, or the caret if they do not
     */
    private record Call(Lexeme name, int argument, int end) {}

    private CallSignatures() {}

    /** Returns the overloads of the innermost call around a caret, or {@code null} if there is none. */
    public static @Nullable SignatureHelp at(
            Workspace workspace, EditorDocument document, int caret, ClientAbilities abilities) {
        String text = document.source().text();
        ParsedTemplate parsed = SyntaxWalk.parse(document.source());
        SyntaxPosition before = SyntaxPosition.at(text, parsed, Math.max(caret - 1, 0));
        SyntaxPosition position =
                before.part() == SyntaxPosition.Part.JAVA ? before : SyntaxPosition.at(text, parsed, caret);
        Call call = position.part() == SyntaxPosition.Part.JAVA
                ? callAround(SyntaxWalk.lexemesOf(text, position.code()), caret)
                : null;
        if (call == null) {
            return null;
        }
        String withoutArguments = text.substring(0, call.name().end()) + "()" + text.substring(call.end());
        CompletionProbe probe = CompletionProbe.at(
                document.sourceWith(withoutArguments), call.name().end());
        Analysis analysis = workspace.analyse(document, probe.withoutNeighbours());
        JavaSymbols symbols = analysis.symbols().orElse(null);
        TreePath path = symbols == null ? null : symbols.pathAt(probe.caret());
        if (symbols == null || path == null) {
            return null;
        }
        List<JavaCandidates.Candidate> overloads = overloads(call.name().text(), symbols, path, analysis);
        if (overloads.isEmpty()) {
            return null;
        }
        int active = IntStream.range(0, overloads.size())
                .filter(i -> takes((ExecutableElement) overloads.get(i).element(), call.argument()))
                .findFirst()
                .orElse(0);
        ExecutableElement method = (ExecutableElement) overloads.get(active).element();
        int parameter = method.isVarArgs()
                ? Math.min(call.argument(), method.getParameters().size() - 1)
                : call.argument();
        return new SignatureHelp(
                overloads.stream()
                        .map(it -> signatureOf(it, symbols, abilities))
                        .toList(),
                active,
                parameter);
    }

    private static @Nullable Call callAround(List<Lexeme> lexemes, int caret) {
        int before =
                (int) lexemes.stream().filter(lexeme -> lexeme.start() < caret).count();
        int commas = 0;
        int depth = 0;
        for (int i = before - 1; i > 0; i--) {
            String token = lexemes.get(i).text();
            depth -= nesting(token);
            commas += depth == 0 && token.equals(",") ? 1 : 0;
            // The help ends at a lambda's body, since editors give it the arrow keys for as long as it shows.
            boolean isInLambda = depth == 0 && commas == 0 && token.equals("->");
            if (isInLambda || (depth < 0 && token.equals("{")) || (depth == 0 && token.equals(";"))) {
                return null;
            } else if (depth < 0) {
                int name = nameBefore(lexemes, i);
                if (token.equals("(") && SourceVersion.isName(lexemes.get(name).text())) {
                    return new Call(lexemes.get(name), commas, endOfArguments(lexemes, i, caret));
                }
                depth = 0;
                commas = 0;
            }
        }
        return null;
    }

    /** Steps over the diamond of {@code new ArrayList<>(}. */
    private static int nameBefore(List<Lexeme> lexemes, int parenthesis) {
        boolean isDiamond = parenthesis > 2
                && lexemes.get(parenthesis - 1).text().equals(">")
                && lexemes.get(parenthesis - 2).text().equals("<");
        return parenthesis - (isDiamond ? 3 : 1);
    }

    private static int endOfArguments(List<Lexeme> lexemes, int parenthesis, int caret) {
        int depth = 0;
        for (Lexeme lexeme : lexemes.subList(parenthesis, lexemes.size())) {
            depth += nesting(lexeme.text());
            if (depth == 0 || (depth == 1 && lexeme.text().equals(";"))) {
                return lexeme.text().equals(")") ? lexeme.end() : caret;
            }
        }
        return caret;
    }

    private static int nesting(String token) {
        return switch (token) {
            case "(", "[", "{" -> 1;
            case ")", "]", "}" -> -1;
            default -> 0;
        };
    }

    private static List<JavaCandidates.Candidate> overloads(
            String name, JavaSymbols symbols, TreePath path, Analysis analysis) {
        List<JavaCandidates.Candidate> named = new ArrayList<>(JavaCandidates.at(symbols, path));
        named.removeIf(candidate -> !candidate.element().getSimpleName().contentEquals(name));
        if (path.getParentPath().getLeaf() instanceof NewClassTree creation
                && creation.getIdentifier().equals(path.getLeaf())) {
            String packageName = Header.of(analysis.text()).packageName();
            Stream<Element> sibling = Stream.ofNullable(
                    symbols.elements.getTypeElement(packageName.isEmpty() ? name : packageName + "." + name));
            named = Stream.concat(named.stream().map(JavaCandidates.Candidate::element), sibling)
                    .filter(TypeElement.class::isInstance)
                    .limit(1)
                    .flatMap(type -> ElementFilter.constructorsIn(type.getEnclosedElements()).stream())
                    .filter(it -> symbols.trees.isAccessible(symbols.trees.getScope(path), it, (DeclaredType)
                            JavaSymbols.ownerOf(it).asType()))
                    .map(constructor -> new JavaCandidates.Candidate(constructor, constructor.asType()))
                    .toList();
        }
        return named.stream()
                .filter(candidate -> candidate.element() instanceof ExecutableElement)
                .distinct()
                .sorted(Comparator.comparingInt(
                        it -> ((ExecutableElement) it.element()).getParameters().size()))
                .toList();
    }

    private static boolean takes(ExecutableElement method, int argument) {
        return method.isVarArgs() || argument < method.getParameters().size();
    }

    private static SignatureInformation signatureOf(
            JavaCandidates.Candidate overload, JavaSymbols symbols, ClientAbilities abilities) {
        Documentation documentation = Documentation.of(overload.element(), overload.type(), symbols.elements);
        String label = documentation.signature();
        List<ParameterInformation> parameters = new ArrayList<>();
        int start = label.indexOf('(');
        for (String shown :
                Documentation.parameters((ExecutableElement) overload.element(), (ExecutableType) overload.type())) {
            start = label.indexOf(shown, start);
            ParameterInformation parameter = new ParameterInformation(shown);
            if (abilities.parameterOffsets()) {
                parameter.setLabel(Tuple.two(start, start + shown.length()));
            }
            parameters.add(parameter);
            start += shown.length();
        }
        return new SignatureInformation(label, documentation.textContent(abilities.markdownInSignatures()), parameters);
    }
}
