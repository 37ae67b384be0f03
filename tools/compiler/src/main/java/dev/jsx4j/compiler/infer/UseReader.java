package dev.jsx4j.compiler.infer;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Formula.Known;
import dev.jsx4j.compiler.summary.Summary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the uses of other sources: a component's tag, {@code new Card()}, {@code rows(items)} or {@code Row::new}. */
record UseReader(ContentReader reader) {
    /** Reads a constructor call, which is also what a component's tag has become. */
    Summary ofCreation(TreePath path, NewClassTree tree) {
        FileIndex file = reader.file;
        if (tree.getClassBody() != null || !(file.symbolOf(path) instanceof ExecutableElement constructor)) {
            return Summary.UNKNOWN;
        }
        Name name = SourceKeys.ownerOf(constructor).getSimpleName();
        String label = file.isWritten(tree) ? "new " + name + "()" : "<" + name + ">";
        List<TreePath> values = JavaCalls.children(path, tree.getArguments());
        return use(constructor, label, tree, Known.PRESENT, () -> arguments(constructor, values));
    }

    Summary ofCall(JavaCalls.Call call) {
        ExecutableElement method = call.method();
        TreePath path = call.path();
        TreePath receiver = call.receiver();
        // A method's tag has become a call whose closing parenthesis the emitter made up.
        boolean isTag = !reader.file.typed.emitted.isCopied(reader.file.typed.endOf(path.getLeaf()) - 1);
        String label = isTag ? "<" + call.name() + ">" : call.name() + "()";
        boolean isOnThis = !SourceKeys.isStatic(method) && JavaCalls.isOnThis(receiver);
        String component = isOnThis ? reader.names.of(method, path) : null;
        if (component != null) {
            return reader.variables.ofParameter(component, method, path);
        }
        Formula object = receiver == null ? Known.UNKNOWN : reader.formulas.value(receiver);
        boolean seesSameVariables = isOnThis && SourceKeys.ownerOf(method).equals(reader.file.classAround(path));
        Summary use = use(
                method,
                label,
                path.getLeaf(),
                seesSameVariables ? null : object,
                () -> arguments(method, call.arguments()));
        return declared(method, label, path.getLeaf(), use);
    }

    /** Reads a method or constructor reference that is applied to the item of a loop. */
    Summary ofReference(TreePath path) {
        MemberReferenceTree tree = (MemberReferenceTree) path.getLeaf();
        if (!(reader.file.symbolOf(path) instanceof ExecutableElement method)) {
            return Summary.UNKNOWN;
        }
        String name = reader.names.itemOf(tree);
        Formula item = new Formula.Variable(name);
        TreePath qualifier = new TreePath(path, tree.getQualifierExpression());
        boolean constructs = method.getKind() == ElementKind.CONSTRUCTOR;
        boolean isOnItem = !constructs && reader.file.symbolOf(qualifier) instanceof TypeElement;
        Formula receiver = constructs || SourceKeys.isStatic(method)
                ? Known.PRESENT
                : isOnItem ? item : JavaCalls.isOnThis(qualifier) ? null : reader.formulas.value(qualifier);
        String label = SourceKeys.ownerOf(method).getSimpleName() + "::" + (constructs ? "new" : tree.getName());
        Summary use = use(method, label, tree, receiver, () -> {
            Map<String, Summary.Argument> arguments = new LinkedHashMap<>();
            for (int i = 0; i < method.getParameters().size(); i++) {
                // Which of several parameters is the item is not worked out.
                boolean isItem = method.getParameters().size() == 1 && item != receiver;
                Summary content = isItem ? new Summary.Parameter(name) : Summary.UNKNOWN;
                Summary.Model demand =
                        reader.holds.modelOf(method.getParameters().get(i));
                arguments.put(
                        nameOf(method, i), new Summary.Argument(content, isItem ? item : Known.UNKNOWN, false, demand));
            }
            return arguments;
        });
        return constructs ? use : declared(method, label, tree, use);
    }

    /** Returns what any component of a type renders, whatever its attributes, if no class can extend that type. */
    Summary ofFinalClass(TypeMirror type, Tree expression) {
        if (type.getKind() == TypeKind.DECLARED
                && ((DeclaredType) type).asElement() instanceof TypeElement component
                && component.getModifiers().contains(Modifier.FINAL)
                && !reader.keys.renderKeyOf(component).isEmpty()) {
            return new Summary.Use(
                    reader.keys.renderKeyOf(component),
                    "<" + component.getSimpleName() + ">",
                    reader.file.locationOf(expression),
                    Map.of(),
                    Known.PRESENT);
        }
        return Summary.UNKNOWN;
    }

    /** Adds to some content the model that its variable or method declares, if it declares one. */
    Summary declared(Element symbol, String label, Tree use, Summary actual) {
        Summary.Model model = reader.holds.modelOf(symbol);
        if (model == null) {
            return actual;
        }
        Summary promise = new Summary.Declared(model, label, reader.file.locationOf(use));
        return actual instanceof Summary.Unknown ? promise : new Summary.Promised(promise, actual);
    }

    /** Returns whether any parameter of a method or constructor declares a model. */
    boolean makesDemands(ExecutableElement method) {
        return method.getParameters().stream().anyMatch(parameter -> reader.holds.modelOf(parameter) != null);
    }

    /** Returns an argument for a parameter, field or result that may declare a model. */
    Summary.Argument argument(TreePath expression, Element target) {
        Formula value = reader.formulas.value(expression);
        TypeMirror type = HoldsLookup.typeOf(target);
        Summary content = reader.keys.mayHoldElements(type) ? reader.of(expression) : Summary.UNKNOWN;
        Summary.Model demand = reader.holds.modelOf(target);
        boolean isBoolean = type.getKind() == TypeKind.BOOLEAN;
        return new Summary.Argument(
                content, isBoolean ? Formula.is(value, true) : value, mayBeNull(expression), demand);
    }

    private Summary use(
            ExecutableElement method,
            String label,
            Tree tree,
            @Nullable Formula receiver,
            Supplier<Map<String, Summary.Argument>> arguments) {
        String key = keyOf(method, tree);
        return key.isEmpty() && !makesDemands(method)
                ? Summary.UNKNOWN
                : new Summary.Use(key, label, reader.file.locationOf(tree), arguments.get(), receiver);
    }

    private String keyOf(ExecutableElement method, Tree call) {
        if (method.getKind() == ElementKind.CONSTRUCTOR) {
            // this(...) and super(...) give nothing.
            return call instanceof MethodInvocationTree ? "" : reader.keys.renderKeyOf(SourceKeys.ownerOf(method));
        }
        boolean isAccessor = SourceKeys.componentOf(method) != null && !reader.names.isWrittenOut(method);
        return SourceKeys.isFinal(method) && !isAccessor && reader.keys.mayHoldElements(method.getReturnType())
                ? reader.keys.keyOf(method)
                : "";
    }

    private Map<String, Summary.Argument> arguments(ExecutableElement method, List<TreePath> values) {
        Map<String, Summary.Argument> arguments = new LinkedHashMap<>();
        List<? extends VariableElement> parameters = method.getParameters();
        for (int i = 0; i < parameters.size(); i++) {
            VariableElement parameter = parameters.get(i);
            List<TreePath> rest = values.subList(Math.min(i, values.size()), values.size());
            if (method.isVarArgs() && i == parameters.size() - 1) {
                Summary content =
                        reader.keys.mayHoldElements(parameter.asType()) ? reader.rowOf(rest) : Summary.UNKNOWN;
                Formula value = rest.isEmpty() ? new Known(new Formula.Length(0)) : Known.PRESENT;
                arguments.put(
                        nameOf(method, i),
                        new Summary.Argument(content, value, false, reader.holds.modelOf(parameter)));
            } else if (!rest.isEmpty()) {
                arguments.put(nameOf(method, i), argument(rest.get(0), parameter));
            }
        }
        return arguments;
    }

    private String nameOf(ExecutableElement method, int parameter) {
        return reader.keys.isCanonical(method)
                ? SourceKeys.ownerOf(method)
                        .getRecordComponents()
                        .get(parameter)
                        .getSimpleName()
                        .toString()
                : reader.keys.parameterName(method, parameter);
    }

    /** Returns whether an expression is declared {@code Optional} or {@code Nullable}. */
    private boolean mayBeNull(TreePath expression) {
        TreePath path = JavaCalls.origin(expression, reader.file);
        JavaCalls.Call call = JavaCalls.callAt(path, reader.file);
        Element symbol = call != null ? call.method() : reader.file.symbolOf(path);
        return symbol != null && HoldsLookup.mayBeNull(symbol);
    }
}
