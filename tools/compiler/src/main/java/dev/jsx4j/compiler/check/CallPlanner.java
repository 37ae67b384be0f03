package dev.jsx4j.compiler.check;

import com.sun.source.tree.ImportTree;
import dev.jsx4j.compiler.check.Signature.Parameter;
import dev.jsx4j.compiler.check.StaticTypes.Kind;
import dev.jsx4j.compiler.emit.Expr;
import dev.jsx4j.compiler.emit.Facts;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Suggestions;
import dev.jsx4j.tooling.ElementSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds the record behind each capitalised tag, and plans its call. */
final class CallPlanner {
    private final Pass pass;
    private final TypedFile file;
    private final Facts facts;
    private final SignatureReader reader;

    /** The signature of each component's tag, by the tag's offset. They are kept from one pass of javac to the next. */
    private final Map<Integer, Signature> signatures;

    CallPlanner(Pass pass, Facts facts, Map<Integer, Signature> signatures, Nullness nullness) {
        this.pass = pass;
        this.file = pass.file();
        this.facts = facts;
        this.signatures = signatures;
        this.reader = new SignatureReader(file, nullness);
    }

    void plan(TagNode tag) {
        Signature signature = signatures.containsKey(tag.start()) ? signatures.get(tag.start()) : resolve(tag);
        if (signature == null) {
            return;
        }
        Parameter forwarding = signature.forwarding();
        ElementSpec target = forwarding == null ? null : definition(forwarding.forwardsTo());
        if (forwarding != null && target == null) {
            refuse(
                    tag,
                    CompilerCodes.NOT_A_COMPONENT,
                    "forwards the attributes of '" + forwarding.forwardsTo() + "', which the schema "
                            + pass.schema().vocabulary().id() + " does not define",
                    "");
            return;
        }
        signatures.put(tag.start(), signature);
        Construction construction = new CallSettings(pass, tag, signature, target).construction();
        Expr call = construction.expr();
        if (signature.infersTypes() && construction.awaitsTypes() && call.equals(facts.call(tag))) {
            Signature inferred = inferred(tag);
            if (inferred != null && !inferred.equals(signature)) {
                signatures.put(tag.start(), inferred);
                call = new CallSettings(pass, tag, inferred, target)
                        .construction()
                        .expr();
            }
        }
        facts.plan(tag, call);
    }

    /** Returns the record of this file, or else the imported type, that a name is closest to. */
    private Optional<String> closest(String name) {
        List<String> candidates = new ArrayList<>(file.records);
        for (ImportTree imported : file.unit.getImports()) {
            candidates.add(imported.getQualifiedIdentifier().toString().replaceFirst(".*\\.", ""));
        }
        return Suggestions.closest(name, candidates);
    }

    private @Nullable Signature resolve(TagNode tag) {
        TypeMirror type = file.typeOf(tag);
        if (type == null || type.getKind() != TypeKind.DECLARED) {
            refuse(
                    tag,
                    CompilerCodes.UNKNOWN_COMPONENT,
                    "names no component that is visible here",
                    adviceOn(tag.name()));
            return null;
        }
        DeclaredType record = (DeclaredType) type;
        TypeMirror declared =
                record.getTypeArguments().isEmpty() ? record.asElement().asType() : record;
        String host = pass.schema().schema().provider().host().getSimpleName();
        if (record.asElement().getKind() != ElementKind.RECORD || !file.types.is(record, "dev.jsx4j.Component")) {
            String advice = file.types.kindOf(record) == Kind.ELEMENT
                    ? "Make any other element in a hole: {new " + tag.name() + "(...)}."
                    : hostTag(tag.name()).map(Suggestions::didYouMean).orElse("");
            refuse(
                    tag,
                    CompilerCodes.NOT_A_COMPONENT,
                    "is not a record that implements Component<" + host + ">",
                    advice);
            return null;
        } else if (!pass.content().fitsHost(declared)) {
            String other = StaticTypes.described("Component<" + file.types.contentOf(declared) + ">");
            refuse(tag, Codes.WRONG_HOST, "is " + other + ", but this file's host is " + host, "A file has one host.");
            return null;
        }
        return reader.of(record);
    }

    /** Returns the signature with the type arguments that javac inferred, unless it had to guess. */
    private @Nullable Signature inferred(TagNode tag) {
        TypeMirror type = file.typeOf(tag);
        boolean guessed = tag.attributes().stream()
                .map(attribute -> attribute.code())
                .filter(code -> code.form() == Code.Form.OTHER && code.literal() == null && code.asMarkup() == null)
                .anyMatch(code -> file.types.kindOf(file.typeOf(code)) == Kind.UNKNOWN);
        if (guessed || type == null || type.getKind() != TypeKind.DECLARED) {
            return null;
        }
        return new Signature(reader.of((DeclaredType) type).parameters(), true);
    }

    private String adviceOn(String name) {
        return hostTag(name)
                .or(() -> closest(name))
                .map(Suggestions::didYouMean)
                .orElse("A capitalised tag is a record that implements Component. Is its import missing?");
    }

    private Optional<String> hostTag(String name) {
        return pass.schema().vocabulary().tags().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst();
    }

    private @Nullable ElementSpec definition(@Nullable String id) {
        return id == null ? null : pass.schema().vocabulary().element(id).orElse(null);
    }

    private void refuse(TagNode tag, String code, String message, String advice) {
        int start = tag.nameStart();
        pass.findings().add(start, start + tag.name().length(), code, "<" + tag.name() + "> " + message, advice);
    }
}
