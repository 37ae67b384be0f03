package dev.jsx4j.compiler.check;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.jsx4j.compiler.check.Signature.Parameter;
import dev.jsx4j.compiler.check.StaticTypes.Kind;
import dev.jsx4j.compiler.emit.Expr;
import dev.jsx4j.compiler.emit.Facts;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.tooling.ElementSpec;
import java.util.Map;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Plans the call behind each component's tag. */
final class CallPlanner {
    private final Pass pass;
    private final TypedFile file;
    private final Facts facts;
    private final SignatureReader reader;
    private final ComponentLookup lookup;

    /** The signature of each component's tag, by the tag's offset. They are kept from one pass of javac to the next. */
    private final Map<Integer, Signature> signatures;

    CallPlanner(Pass pass, Facts facts, Map<Integer, Signature> signatures, Nullness nullness) {
        this.pass = pass;
        this.file = pass.file();
        this.facts = facts;
        this.signatures = signatures;
        this.reader = new SignatureReader(file, nullness);
        this.lookup = new ComponentLookup(pass, reader);
    }

    /** Plans a tag before its values have types, and returns whether the next pass can go on from that plan. */
    boolean foresee(TagNode tag) {
        plan(tag, code -> false);
        Signature signature = signatures.get(tag.start());
        return signature != null && !ChildrenArgument.dependsOnType(signature.own(Signature.CHILDREN), tag);
    }

    /** {@code allows} tells the error codes that {@code jsx4j:allow} waives for the tag. */
    void plan(TagNode tag, Predicate<String> allows) {
        if (!signatures.containsKey(tag.start()) && lookup.isHostTag(tag)) {
            facts.noteHostTag(tag);
            return;
        }
        Signature signature =
                signatures.containsKey(tag.start()) ? signatures.get(tag.start()) : lookup.signatureOf(tag);
        if (signature == null) {
            return;
        }
        Parameter forwarding = signature.forwarding();
        ElementSpec target = forwarding == null ? null : definition(forwarding.forwardsTo());
        if (forwarding != null && target == null) {
            lookup.refuse(
                    tag,
                    CompilerCodes.NOT_A_COMPONENT,
                    "forwards the attributes of '" + forwarding.forwardsTo() + "', which the schema "
                            + pass.schema().vocabulary().id() + " does not define",
                    "");
            return;
        }
        signatures.put(tag.start(), signature);
        Construction construction = new CallSettings(pass, tag, signature, target, allows).construction();
        Expr call = construction.expr();
        if (signature.infersTypes() && construction.awaitsTypes() && call.equals(facts.call(tag))) {
            Signature inferred = inferred(tag, signature);
            if (inferred != null && !inferred.equals(signature)) {
                signatures.put(tag.start(), inferred);
                call = new CallSettings(pass, tag, inferred, target, allows)
                        .construction()
                        .expr();
            }
        }
        facts.plan(tag, call);
    }

    /** Returns the signature with the type arguments that javac inferred, unless it had to guess. */
    private @Nullable Signature inferred(TagNode tag, Signature declared) {
        boolean guessed = tag.attributes().stream()
                .map(attribute -> attribute.code())
                .filter(code -> code.form() == Code.Form.OTHER && code.literal() == null && code.asMarkup() == null)
                .anyMatch(code -> file.types.kindOf(file.typeOf(code)) == Kind.UNKNOWN);
        TreePath call = file.witnessOf(tag);
        if (guessed || call == null) {
            return null;
        } else if (call.getLeaf() instanceof MethodInvocationTree invocation) {
            TreePath select = new TreePath(call, invocation.getMethodSelect());
            return file.trees.getElement(select) instanceof ExecutableElement method
                            && file.trees.getTypeMirror(select) instanceof ExecutableType instantiated
                            && instantiated.getKind() == TypeKind.EXECUTABLE
                            && instantiated.getTypeVariables().isEmpty()
                    ? reader.inferred(method, instantiated, declared)
                    : null;
        }
        TypeMirror type = file.trees.getTypeMirror(call);
        return type == null || type.getKind() != TypeKind.DECLARED
                ? null
                : new Signature(reader.of((DeclaredType) type).parameters(), true, null);
    }

    private @Nullable ElementSpec definition(@Nullable String id) {
        return id == null ? null : pass.schema().vocabulary().element(id).orElse(null);
    }
}
