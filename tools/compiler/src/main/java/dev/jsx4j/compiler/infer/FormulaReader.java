package dev.jsx4j.compiler.infer;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.jsx4j.compiler.check.StaticTypes;
import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Formula.Known;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads Java expressions as data: the conditions of branches, and the attributes that those may test. */
final class FormulaReader {
    /** A larger formula is replaced by its variables. Locals are inlined, so size could double with each one. */
    private static final int MAX_PARTS = 200;

    private final FileIndex file;
    private final VariableNames names;
    private final CallFormulas calls;
    private final Map<Element, Formula> inlined = new HashMap<>();

    FormulaReader(FileIndex file, VariableNames names) {
        this.file = file;
        this.names = names;
        this.calls = new CallFormulas(file, names, this);
    }

    /** Reads a boolean expression. */
    Formula condition(TreePath path) {
        return Formula.is(value(path), true);
    }

    /** Reads any expression. */
    Formula value(TreePath wrapped) {
        TreePath path = JavaCalls.origin(wrapped, file);
        Tree tree = path.getLeaf();
        JavaCalls.Call call = JavaCalls.callAt(path, file);
        if (call != null) {
            return calls.resultOf(call);
        } else if (tree instanceof LiteralTree literal) {
            return constant(literal.getValue());
        } else if (tree instanceof IdentifierTree name) {
            return name.getName().contentEquals("this") ? self(path) : variable(path, null);
        } else if (tree instanceof MemberSelectTree member) {
            return variable(path, new TreePath(path, member.getExpression()));
        } else if (tree instanceof UnaryTree not && tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
            return Formula.not(condition(new TreePath(path, not.getExpression())));
        } else if (tree instanceof BinaryTree binary) {
            return binary(path, binary);
        } else if (tree instanceof NewClassTree || tree instanceof NewArrayTree) {
            return Known.PRESENT;
        }
        return dependingOn(path, tree);
    }

    /** Returns the condition that two values are equal. */
    Formula equality(Formula left, Formula right) {
        if (isComparable(right)) {
            return Formula.is(left, ((Known) right).value());
        }
        return isComparable(left)
                ? equality(right, left)
                : Formula.is(new Formula.Query("==", List.of(left, right)), true);
    }

    /** Returns a condition of which nothing is known but that it depends on the variables in some code. */
    Formula unknownTest(TreePath code) {
        return unknownTest(code, code.getLeaf());
    }

    /** Does the same for one of several conditions on the same code, which {@code owner} tells apart. */
    Formula unknownTest(TreePath code, Tree owner) {
        return Formula.is(dependingOn(code, owner), true);
    }

    /** Returns a condition of which nothing is known but that it depends on static state. */
    Formula unknownTestOfAnything(Tree owner) {
        return Formula.is(new Formula.Query(uniqueName(owner), List.of(new Formula.Variable(Formula.WORLD))), true);
    }

    /** Returns the formula for some code, or one that keeps only its variables if it is too large. */
    Formula bounded(Formula formula, TreePath code) {
        if (formula.parts().limit(MAX_PARTS).count() < MAX_PARTS) {
            return formula;
        }
        Formula query = new Formula.Query(uniqueName(code.getLeaf()), List.copyOf(formula.variables()));
        return formula.isCondition() ? Formula.is(query, true) : query;
    }

    /** Returns the value of a constant, a local or a method without parameters, read once from its one expression. */
    Formula inline(Element symbol, TreePath expression) {
        Formula known = inlined.putIfAbsent(symbol, Known.UNKNOWN);
        if (known == null) {
            known = bounded(value(expression), expression);
            inlined.put(symbol, known);
        }
        return known;
    }

    /** Returns the value of {@code this}. */
    Formula self(TreePath path) {
        List<Formula> parts = names.thisAt(path);
        return parts.equals(List.of(new Formula.Variable("this"))) ? parts.get(0) : new Formula.Query("this", parts);
    }

    /** Returns the value of a field or record component of some object. */
    static Formula field(Formula owner, CharSequence name) {
        return owner instanceof Formula.Variable variable
                ? new Formula.Variable(variable.path() + "." + name)
                : new Formula.Query(name.toString(), List.of(owner));
    }

    /** Returns a value of which only the variables that its code mentions are known. */
    private Formula dependingOn(TreePath code, Tree owner) {
        Set<Formula> variables = new LinkedHashSet<>();
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
                TreePath path = getCurrentPath();
                Element symbol = file.symbolOf(path);
                if (symbol instanceof ExecutableElement method) {
                    variables.addAll(
                            SourceKeys.isStatic(method)
                                    ? List.of(new Formula.Variable(Formula.WORLD))
                                    : names.thisAt(code));
                } else if (symbol instanceof VariableElement && !isDeclaredIn(symbol, code.getLeaf())) {
                    variables.addAll(value(path).variables());
                }
                return null;
            }

            /** What markup renders decides no branch. */
            @Override
            public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
                return file.typed.markupAt(call) != null ? null : super.visitMethodInvocation(call, null);
            }
        }.scan(code, null);
        // The constant keeps it from passing for a getter, whose result may be anything.
        variables.add(Known.TRUE);
        return new Formula.Query(uniqueName(owner), List.copyOf(variables));
    }

    private boolean isDeclaredIn(Element variable, Tree code) {
        TreePath path = file.declarationOf(variable);
        while (path != null && !code.equals(path.getLeaf())) {
            path = path.getParentPath();
        }
        return path != null;
    }

    private String uniqueName(Tree tree) {
        return file.uniqueName(tree.getKind().name(), tree) + "-" + file.typed.endOf(tree);
    }

    private Formula variable(TreePath path, @Nullable TreePath receiver) {
        if (!(file.symbolOf(path) instanceof VariableElement symbol)) {
            return Known.UNKNOWN;
        } else if (symbol.getKind() == ElementKind.ENUM_CONSTANT) {
            return new Known(symbol.getSimpleName().toString());
        } else if (symbol.getConstantValue() != null) {
            return constant(symbol.getConstantValue());
        } else if (symbol.getKind() == ElementKind.FIELD && SourceKeys.isStatic(symbol)) {
            return staticField(symbol);
        } else if (receiver != null && !JavaCalls.isOnThis(receiver)) {
            return field(value(receiver), symbol.getSimpleName());
        }
        String name = names.of(symbol, path);
        TreePath initialiser = file.initialiserOf(symbol);
        boolean isField = symbol.getKind() == ElementKind.FIELD;
        if (name != null) {
            return new Formula.Variable(name);
        } else if (!SourceKeys.ownerOf(symbol).equals(file.classAround(path))) {
            return Known.UNKNOWN;
        } else if (initialiser != null && (!isField || symbol.getModifiers().contains(Modifier.FINAL))) {
            return inline(symbol, initialiser);
        } else if (isField) {
            return SourceKeys.componentOf(symbol) == null ? field(self(path), symbol.getSimpleName()) : Known.UNKNOWN;
        }
        // A variable that changes may depend on anything, and be something else each time that it is read.
        List<Formula> anything = new ArrayList<>(names.allAt(path));
        anything.add(Known.TRUE);
        return new Formula.Query(uniqueName(path.getLeaf()), anything);
    }

    private Formula staticField(VariableElement field) {
        TypeElement owner = SourceKeys.ownerOf(field);
        TreePath initialiser = file.initialiserOf(field);
        if (!field.getModifiers().contains(Modifier.FINAL)) {
            return new Formula.Variable(Formula.WORLD + "." + owner.getSimpleName() + "." + field.getSimpleName());
        } else if (owner.getQualifiedName().contentEquals("java.lang.Boolean")) {
            return new Known(field.getSimpleName().contentEquals("TRUE"));
        }
        return initialiser == null ? Known.UNKNOWN : inline(field, initialiser);
    }

    private Formula binary(TreePath path, BinaryTree tree) {
        TreePath leftPath = new TreePath(path, tree.getLeftOperand());
        TreePath rightPath = new TreePath(path, tree.getRightOperand());
        Formula left = value(leftPath);
        Formula right = value(rightPath);
        boolean whole = isWholeNumber(leftPath) && isWholeNumber(rightPath);
        Formula understood = switch (tree.getKind()) {
            case CONDITIONAL_AND -> Formula.all(List.of(Formula.is(left, true), Formula.is(right, true)));
            case CONDITIONAL_OR -> Formula.any(List.of(Formula.is(left, true), Formula.is(right, true)));
            case EQUAL_TO -> equality(left, right);
            case NOT_EQUAL_TO -> Formula.not(equality(left, right));
            case LESS_THAN -> less(left, right, whole);
            case GREATER_THAN -> less(right, left, whole);
            case LESS_THAN_EQUAL -> Formula.not(less(right, left, whole));
            case GREATER_THAN_EQUAL -> Formula.not(less(left, right, whole));
            case PLUS -> whole ? new Formula.Query("+", List.of(left, right)) : null;
            case MINUS ->
                whole && right instanceof Known known && known.value() instanceof Long step
                        ? new Formula.Query("+", List.of(left, new Known(-step)))
                        : null;
            default -> null;
        };
        return bounded(
                understood != null
                        ? understood
                        : new Formula.Query(tree.getKind().name(), List.of(left, right)),
                path);
    }

    /** Returns the condition that one number is less than another. They are {@code whole} if neither has a fraction. */
    static Formula less(Formula left, Formula right, boolean whole) {
        if (whole && right instanceof Known known && known.value() instanceof Long bound) {
            return new Formula.Comparison(left, true, bound);
        } else if (whole && left instanceof Known known && known.value() instanceof Long bound) {
            return bound == Long.MAX_VALUE ? Known.FALSE : Formula.not(new Formula.Comparison(right, true, bound + 1));
        }
        return Formula.is(new Formula.Query("<", List.of(left, right)), true);
    }

    private boolean isWholeNumber(TreePath path) {
        TypeMirror type = file.typeOf(path);
        return type != null
                && switch (type.getKind()) {
                    case BYTE, SHORT, INT, LONG, CHAR -> true;
                    default -> StaticTypes.nameOf(type).matches("java\\.lang\\.(Byte|Short|Integer|Long)");
                };
    }

    private static boolean isComparable(Formula formula) {
        return formula instanceof Known known
                && (formula.equals(Known.NULL)
                        || !(known.value() instanceof Formula.Marker
                                || known.value() instanceof Formula.Length
                                || known.value() instanceof Double));
    }

    private static Formula constant(@Nullable Object value) {
        if (value == null) {
            return Known.NULL;
        } else if (value instanceof Float || value instanceof Double) {
            return new Known(((Number) value).doubleValue());
        } else if (value instanceof Character letter) {
            return new Known((long) letter.charValue());
        }
        return new Known(value instanceof Number number ? (Object) number.longValue() : value);
    }
}
