package dev.jsx4j.compiler.check;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.jsx4j.compiler.check.StaticTypes.Kind;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.internal.Codes;
import java.util.List;
import javax.lang.model.type.TypeMirror;

/** Finds Java that people write out of habit from other template languages, and says what to write here. */
final class JavaHabits {
    private final TypedFile file;
    private final Findings findings;

    JavaHabits(TypedFile file, Findings findings) {
        this.file = file;
        this.findings = findings;
    }

    void check() {
        for (TreePath path : file.callsAndSums) {
            if (path.getLeaf() instanceof MethodInvocationTree call) {
                checkLoop(path, call);
            } else if (file.types.kindOf(file.trees.getTypeMirror(path)) == Kind.TEXT) {
                operandsOf(path.getLeaf()).forEach(operand -> checkJoined(new TreePath(path, operand)));
            }
        }
    }

    private static List<Tree> operandsOf(Tree sum) {
        return sum instanceof BinaryTree plus
                ? List.of(plus.getLeftOperand(), plus.getRightOperand())
                : List.of(((CompoundAssignmentTree) sum).getExpression());
    }

    /** Reports {@code list.map(...)}, which a Java list lacks, and {@code list.forEach(...)} as the value of a hole. */
    private void checkLoop(TreePath path, MethodInvocationTree call) {
        if (!(call.getMethodSelect() instanceof MemberSelectTree select)
                || call.getArguments().size() != 1) {
            return;
        }
        boolean isMap = select.getIdentifier().contentEquals("map");
        if (!isMap && !select.getIdentifier().contentEquals("forEach")) {
            return;
        }
        TreePath method = new TreePath(path, select);
        TypeMirror receiver = file.trees.getTypeMirror(new TreePath(method, select.getExpression()));
        Kind kind = file.types.kindOf(receiver);
        if (receiver == null || (kind != Kind.SEQUENCE && kind != Kind.MAP)) {
            return;
        }
        String name = select.getIdentifier().toString();
        boolean exists = JavaNames.membersOf(receiver, file).contains(name);
        if (exists
                && (isMap
                        || !(isWholeHole(path)
                                || givesMarkup(call.getArguments().get(0))))) {
            return;
        }
        int end = file.templateEnd(select);
        findings.add(
                end - name.length(),
                end,
                exists ? Codes.HOLE_TYPE : CompilerCodes.JAVA_ERROR,
                exists
                        ? "forEach returns nothing, so it makes no content"
                        : StaticTypes.described(receiver) + " has no method '" + name + "'",
                adviceOnLoop(select.getExpression(), receiver, exists));
        findings.explainAll(file.startOf(call), file.endOf(call));
    }

    private String adviceOnLoop(Tree receiver, TypeMirror type, boolean isForEach) {
        if (isForEach && file.types.is(type, "java.util.stream.BaseStream")) {
            String method = file.types.is(type, "java.util.stream.Stream") ? "map" : "mapToObj";
            return "Write " + method + " in place of forEach: a stream can be content.";
        }
        String written = findings.textBetween(file.templateStart(receiver), file.templateEnd(receiver));
        String items = written.length() <= 40 && !written.contains("\n") ? written : "items";
        return "Write each(" + items + ", " + (file.types.kindOf(type) == Kind.MAP ? "(key, value)" : "item")
                + " -> ...), with a static import of dev.jsx4j.Elements.each.";
    }

    private boolean isWholeHole(TreePath expression) {
        Tree around = expression.getParentPath().getLeaf();
        return around instanceof ParenthesizedTree && !file.emitted.isCopied(file.startOf(around));
    }

    private boolean givesMarkup(Tree function) {
        return function instanceof LambdaExpressionTree lambda
                && lambda.getBody() instanceof ParenthesizedTree body
                && file.emitted.markupAt(file.startOf(body)) != null;
    }

    /** Warns of {@code "Hi " + element}, which is text that spells the element, and not the element. */
    private void checkJoined(TreePath operand) {
        if (file.types.kindOf(file.trees.getTypeMirror(operand)) == Kind.ELEMENT) {
            findings.warn(
                    file.templateStart(operand.getLeaf()),
                    file.templateEnd(operand.getLeaf()),
                    CompilerCodes.ELEMENT_IN_STRING,
                    "+ turns this element into text that only describes it",
                    "Put the text and the element side by side: <>text {element}</>. If you do want the description,"
                            + " call toString().");
        }
    }
}
