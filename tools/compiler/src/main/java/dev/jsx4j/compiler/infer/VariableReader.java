package dev.jsx4j.compiler.infer;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.jsx4j.compiler.summary.Formula.Known;
import dev.jsx4j.compiler.summary.Summary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/** Reads variables as content. A final field, and a local that is set once, is a source with a summary of its own. */
record VariableReader(ContentReader reader) {
    /** Reads a name, or a field of some object. */
    Summary of(TreePath path) {
        FileIndex file = reader.file;
        if (!(file.symbolOf(path) instanceof VariableElement symbol) || !reader.keys.mayHoldElements(symbol.asType())) {
            return Summary.UNKNOWN;
        }
        String label = symbol.getSimpleName().toString();
        if (label.equals("this") || label.equals("super") || label.equals("class")) {
            return Summary.UNKNOWN;
        }
        TreePath receiver =
                path.getLeaf() instanceof MemberSelectTree member ? new TreePath(path, member.getExpression()) : null;
        String name = JavaCalls.isOnThis(receiver) ? reader.names.of(symbol, path) : null;
        if (name != null) {
            return ofParameter(name, symbol, path);
        }
        boolean isField = symbol.getKind() == ElementKind.FIELD;
        boolean isSource = isField
                ? symbol.getModifiers().contains(Modifier.FINAL) && SourceKeys.componentOf(symbol) == null
                : !valuesOf(symbol).isEmpty() && SourceKeys.ownerOf(symbol).equals(file.classAround(path));
        String key = isSource ? keyOf(symbol) : "";
        Summary use = key.isEmpty()
                ? Summary.UNKNOWN
                : new Summary.Use(
                        key, label, file.locationOf(path.getLeaf()), Map.of(), isField ? Known.UNKNOWN : null);
        return reader.uses.declared(symbol, label, path.getLeaf(), use);
    }

    /** Reads a variable or accessor that holds what a caller gave. */
    Summary ofParameter(String name, Element symbol, TreePath use) {
        Summary byType = reader.byType(HoldsLookup.typeOf(symbol), use);
        if (!reader.keys.mayHoldElements(HoldsLookup.typeOf(symbol))) {
            return byType;
        }
        Summary given = new Summary.Parameter(name);
        Summary known = byType instanceof Summary.Unknown ? given : new Summary.Promised(byType, given);
        return reader.uses.declared(symbol, "'" + symbol.getSimpleName() + "'", use.getLeaf(), known);
    }

    /** Returns the key of a field, or of a local that this file declares. */
    String keyOf(VariableElement variable) {
        TreePath declaration = reader.file.declarationOf(variable);
        return variable.getKind() == ElementKind.FIELD || declaration == null
                ? reader.keys.keyOf(variable)
                : reader.keys.keyIn(
                        SourceKeys.ownerOf(variable),
                        reader.file.uniqueName(variable.getSimpleName(), declaration.getLeaf()));
    }

    /**
     * Returns the expressions of which exactly one sets a variable for good: its initialiser, or assignments in the
     * different branches of an {@code if} or a {@code switch}. It returns none for any other variable.
     */
    List<TreePath> valuesOf(VariableElement variable) {
        FileIndex file = reader.file;
        TreePath declaration = file.declarationOf(variable);
        TreePath initialiser = file.initialiserOf(variable);
        if (initialiser != null) {
            return List.of(initialiser);
        } else if (declaration == null
                || ((VariableTree) declaration.getLeaf()).getInitializer() != null
                || !(declaration.getParentPath().getLeaf() instanceof BlockTree
                        || variable.getKind() == ElementKind.FIELD)) {
            return List.of();
        }
        List<TreePath> values = new ArrayList<>();
        for (TreePath path : file.assignmentsTo(variable)) {
            if (!(path.getLeaf() instanceof AssignmentTree assignment)
                    || (!values.isEmpty() && !areAlternatives(values.get(values.size() - 1), path))) {
                return List.of();
            }
            values.add(new TreePath(path, assignment.getExpression()));
        }
        return values;
    }

    private static boolean areAlternatives(TreePath earlier, TreePath later) {
        Set<Tree> aroundLater = new HashSet<>();
        later.forEach(aroundLater::add);
        TreePath branch = earlier;
        while (!aroundLater.contains(branch.getParentPath().getLeaf())) {
            branch = branch.getParentPath();
        }
        if (branch.getLeaf() instanceof CaseTree each) {
            List<? extends StatementTree> statements = each.getStatements();
            return statements == null || statements.get(statements.size() - 1) instanceof BreakTree;
        }
        return branch.getParentPath().getLeaf() instanceof IfTree && branch.getLeaf() instanceof StatementTree;
    }
}
