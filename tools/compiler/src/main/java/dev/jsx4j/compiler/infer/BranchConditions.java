package dev.jsx4j.compiler.infer;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Formula.Known;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/**
 * Works out under which condition a piece of code runs. In {@code if (a) return x; if (b) return y;} that is
 * {@code !a && b} for {@code y}. A loop or a {@code try} adds a condition of which only the variables are known.
 */
final class BranchConditions {
    private final FileIndex file;
    private final FormulaReader formulas;
    private final Map<Tree, Formula> completions = new HashMap<>();

    BranchConditions(FileIndex file, FormulaReader formulas) {
        this.file = file;
        this.formulas = formulas;
    }

    /** Returns the expressions that a method, a lambda or a {@code switch} expression may give. */
    static List<TreePath> resultsOf(TreePath path) {
        List<TreePath> results = new ArrayList<>();
        if (path.getLeaf() instanceof SwitchExpressionTree choice) {
            for (CaseTree each : choice.getCases()) {
                addResults(new TreePath(path, each), each.getBody(), Tree.Kind.YIELD, results);
            }
        } else {
            Tree body = path.getLeaf() instanceof LambdaExpressionTree lambda ? lambda.getBody() : null;
            addResults(path, body, Tree.Kind.RETURN, results);
        }
        return results;
    }

    private static void addResults(TreePath path, @Nullable Tree body, Tree.Kind exit, List<TreePath> results) {
        if (body instanceof ExpressionTree) {
            results.add(new TreePath(path, body));
            return;
        }
        for (TreePath jump : jumpsIn(path)) {
            Tree value = jump.getLeaf() instanceof ReturnTree result
                    ? result.getExpression()
                    : jump.getLeaf() instanceof YieldTree result ? result.getValue() : null;
            if (value != null && jump.getLeaf().getKind() == exit) {
                results.add(new TreePath(jump, value));
            }
        }
    }

    /** Returns the condition under which a tree is reached from the start of one around it. */
    Formula between(Tree outer, TreePath inner) {
        List<Formula> conditions = new ArrayList<>();
        for (TreePath path = inner; !outer.equals(path.getLeaf()); path = path.getParentPath()) {
            conditions.add(0, toEnter(path.getParentPath(), path.getLeaf()));
        }
        return Formula.all(conditions);
    }

    /** Returns the condition under which a tree hands over to one of its own parts. */
    private Formula toEnter(TreePath path, Tree part) {
        Tree tree = path.getLeaf();
        if (tree instanceof IfTree choice && !part.equals(choice.getCondition())) {
            return side(path, choice.getCondition(), part.equals(choice.getThenStatement()));
        } else if (tree instanceof ConditionalExpressionTree choice && !part.equals(choice.getCondition())) {
            return side(path, choice.getCondition(), part.equals(choice.getTrueExpression()));
        } else if (tree instanceof BlockTree block) {
            return toComplete(path, before(block.getStatements(), part));
        } else if (tree instanceof CaseTree each && each.getStatements() != null) {
            return toComplete(path, before(each.getStatements(), part));
        } else if (part instanceof CaseTree each) {
            return toReach(path, each);
        } else if (part instanceof CatchTree || (part instanceof StatementTree && isLoop(tree))) {
            return formulas.unknownTest(path);
        }
        // Inside key.with(value, ...) the context has a particular value, which a component may test.
        JavaCalls.Call call = JavaCalls.callAt(path, file);
        return call != null && call.owner().equals("dev.jsx4j.ContextKey")
                ? formulas.unknownTestOfAnything(tree)
                : Known.TRUE;
    }

    private Formula side(TreePath choice, Tree condition, boolean holds) {
        Formula test = formulas.condition(new TreePath(choice, condition));
        return holds ? test : Formula.not(test);
    }

    /** Returns the condition under which a {@code switch} runs a case, by its own labels or by falling into it. */
    private Formula toReach(TreePath choice, CaseTree wanted) {
        List<? extends CaseTree> cases = casesOf(choice.getLeaf());
        List<Formula> ways = new ArrayList<>(List.of(toSelect(choice, wanted)));
        for (int i = cases.indexOf(wanted) - 1; i >= 0 && cases.get(i).getStatements() != null; i--) {
            Formula fallsThrough =
                    toComplete(new TreePath(choice, cases.get(i)), cases.get(i).getStatements());
            if (fallsThrough.equals(Known.FALSE)) {
                break;
            }
            ways.add(Formula.all(List.of(toSelect(choice, cases.get(i)), fallsThrough)));
        }
        return Formula.any(ways);
    }

    private Formula toSelect(TreePath choice, CaseTree wanted) {
        TreePath selector = new TreePath(
                choice,
                choice.getLeaf() instanceof SwitchTree statement
                        ? statement.getExpression()
                        : ((SwitchExpressionTree) choice.getLeaf()).getExpression());
        List<? extends CaseTree> cases = casesOf(choice.getLeaf());
        boolean isDefault = wanted.getExpressions().isEmpty();
        if (isDefault && !isLabelledDefault(wanted)) {
            return formulas.unknownTest(selector, wanted);
        }
        Formula subject = formulas.value(selector);
        List<Formula> matches = new ArrayList<>();
        for (CaseTree each : isDefault ? cases : List.of(wanted)) {
            for (TreePath label : JavaCalls.children(new TreePath(choice, each), each.getExpressions())) {
                matches.add(formulas.equality(subject, formulas.value(label)));
            }
            if (each.getExpressions().isEmpty() && !each.equals(wanted)) {
                matches.add(formulas.unknownTest(selector, each));
            }
        }
        return isDefault ? Formula.not(Formula.any(matches)) : Formula.any(matches);
    }

    /** In Java 17's tree API, a case with a pattern has no expressions either. */
    private boolean isLabelledDefault(CaseTree each) {
        return file.typed.emitted.java().startsWith("default", file.typed.startOf(each));
    }

    private Formula toComplete(TreePath parent, List<? extends StatementTree> statements) {
        return Formula.all(statements.stream()
                .map(statement -> toComplete(new TreePath(parent, statement)))
                .toList());
    }

    /** Returns the condition under which the code after a statement runs. */
    private Formula toComplete(TreePath path) {
        Formula known = completions.get(path.getLeaf());
        if (known == null) {
            known = formulas.bounded(readCompletion(path), path);
            completions.put(path.getLeaf(), known);
        }
        return known;
    }

    private Formula readCompletion(TreePath path) {
        Tree tree = path.getLeaf();
        if (isJump(tree)) {
            return Known.FALSE;
        } else if (tree instanceof BlockTree block) {
            return toComplete(path, block.getStatements());
        }
        List<TreePath> exits =
                jumpsIn(path).stream().filter(jump -> leaves(jump, tree)).toList();
        if (exits.isEmpty()) {
            return Known.TRUE;
        } else if (tree instanceof IfTree choice
                && choice.getElseStatement() != null
                && toComplete(new TreePath(path, choice.getThenStatement())).equals(Known.FALSE)
                && toComplete(new TreePath(path, choice.getElseStatement())).equals(Known.FALSE)) {
            return Known.FALSE;
        }
        return Formula.not(
                Formula.any(exits.stream().map(exit -> between(tree, exit)).toList()));
    }

    /** Returns whether a jump ends a statement that it is in early, and not merely a loop or switch within that. */
    private static boolean leaves(TreePath jump, Tree statement) {
        Tree tree = jump.getLeaf();
        boolean breaks = tree instanceof BreakTree exit && exit.getLabel() == null;
        boolean continues = tree instanceof ContinueTree exit && exit.getLabel() == null;
        Name label = tree instanceof BreakTree exit
                ? exit.getLabel()
                : tree instanceof ContinueTree exit ? exit.getLabel() : null;
        for (Tree outer : jump) {
            if (((breaks || continues) && isLoop(outer))
                    || (breaks && outer instanceof SwitchTree)
                    || (tree instanceof ThrowTree && outer instanceof TryTree)
                    || (outer instanceof LabeledStatementTree labelled
                            && labelled.getLabel().equals(label))) {
                return false;
            } else if (outer.equals(statement)) {
                break;
            }
        }
        return true;
    }

    /** Returns the jumps among the statements of a tree. Those in its lambdas and classes are not its own. */
    private static List<TreePath> jumpsIn(TreePath path) {
        List<TreePath> jumps = new ArrayList<>();
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree != null && isJump(tree)) {
                    jumps.add(new TreePath(getCurrentPath(), tree));
                    return null;
                }
                return tree instanceof ExpressionTree || tree instanceof ClassTree ? null : super.scan(tree, null);
            }
        }.scan(path, null);
        return path.getLeaf() instanceof ClassTree ? List.of() : jumps;
    }

    private static boolean isJump(Tree tree) {
        return switch (tree.getKind()) {
            case RETURN, YIELD, THROW, BREAK, CONTINUE -> true;
            default -> false;
        };
    }

    private static boolean isLoop(Tree tree) {
        return switch (tree.getKind()) {
            case FOR_LOOP, ENHANCED_FOR_LOOP, WHILE_LOOP, DO_WHILE_LOOP -> true;
            default -> false;
        };
    }

    private static List<? extends CaseTree> casesOf(Tree choice) {
        return choice instanceof SwitchTree statement
                ? statement.getCases()
                : ((SwitchExpressionTree) choice).getCases();
    }

    private static List<? extends StatementTree> before(List<? extends StatementTree> statements, Tree part) {
        return statements.subList(0, Math.max(statements.indexOf(part), 0));
    }
}
