package dev.jsx4j.compiler.check;

import dev.jsx4j.compiler.check.Construction.Gives;
import dev.jsx4j.compiler.check.Construction.Setting;
import dev.jsx4j.compiler.check.Signature.Parameter;
import dev.jsx4j.compiler.check.Signature.Presence;
import dev.jsx4j.compiler.emit.Emitter;
import dev.jsx4j.compiler.emit.Expr;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.syntax.AttributeNode;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Suggestions;
import dev.jsx4j.tooling.AttributeSpec;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Sketch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Matches what one component's tag says to its record, and reports what does not fit. */
final class CallSettings {
    /** The primitives to which Java narrows an {@code int} constant, by the class of their values. */
    private static final Map<String, String> NARROW_PRIMITIVES =
            Map.of("java.lang.Short", "short", "java.lang.Byte", "byte", "java.lang.Character", "char");

    private final Pass pass;
    private final String host;
    private final Findings findings;
    private final TagNode tag;
    private final Signature signature;
    private final @Nullable ElementSpec forwardsTo;
    private final Predicate<String> allows;
    private final Expr.Site site;
    private final List<Setting> settings = new ArrayList<>();
    private final Set<String> written = new HashSet<>();

    /** The attributes that were reported as misspelt or mistyped, and so must not be reported as missing too. */
    private final Set<String> accountedFor = new HashSet<>();

    /** {@code allows} tells the error codes that are waived for the attributes that the tag forwards. */
    CallSettings(
            Pass pass, TagNode tag, Signature signature, @Nullable ElementSpec forwardsTo, Predicate<String> allows) {
        this.pass = pass;
        this.host = pass.schema().vocabulary().hostName();
        this.findings = pass.findings();
        this.tag = tag;
        this.signature = signature;
        this.forwardsTo = forwardsTo;
        this.allows = allows;
        this.site = new Expr.Site(tag, forwardsTo != null, signature.ownNames());
    }

    Construction construction() {
        for (AttributeNode attribute : tag.attributes()) {
            if (attribute instanceof AttributeNode.Named named) {
                settings.add(named(named));
            } else {
                settings.add(spread(attribute.code()));
            }
        }
        List<Child> content = TagNode.dissolved(tag.children());
        if (!content.isEmpty()) {
            settings.add(content(content));
        }
        reportMissing();
        return new Construction(signature, site, settings, host);
    }

    private Setting named(AttributeNode.Named attribute) {
        String name = attribute.name();
        Code code = attribute.code();
        Parameter parameter = signature.own(name);
        Parameter forwarding = signature.forwarding();
        if (!written.add(name)) {
            report(attribute, Codes.DUPLICATE_ATTRIBUTE, "has '" + name + "' twice", "Keep one.");
        } else if (parameter != null) {
            if (code.form() == Code.Form.NULL && parameter.isRequired()) {
                report(attribute, Codes.MISSING_ATTRIBUTE, "needs the attribute '" + name + "', but it is null", "");
            }
            String narrow = NARROW_PRIMITIVES.get(String.valueOf(parameter.erasure()));
            if (narrow != null && isInt(code)) {
                return new Setting(Gives.OWN, List.of(name), Argument.narrowed(code, narrow, parameter, site));
            }
            return parameter.presence() == Presence.PRIMITIVE
                    ? primitive(code, parameter)
                    : new Setting(Gives.OWN, List.of(name), Argument.of(code, parameter, site, host));
        } else if (forwarding != null && forwarding.name().equals(name)) {
            return new Setting(Gives.FORWARDED_SET, List.of(), Argument.of(code, forwarding, site, host));
        } else if (forwardsTo != null
                && (forwardsTo.attribute(name) != null || meant(name).isEmpty())) {
            return forwarded(attribute, forwardsTo);
        } else {
            meant(name).ifPresent(accountedFor::add);
            String names = signature.ownNames().isEmpty() ? "no attributes" : String.join(", ", signature.ownNames());
            String advice = meant(name).map(Suggestions::didYouMean).orElse("It takes " + names + ".");
            if (name.equals(Sketch.ALLOW)) {
                advice = "Write jsx4j:allow on an element around <" + tag.name() + ">, or inside the component.";
            }
            report(attribute, Codes.UNKNOWN_ATTRIBUTE, "has no attribute '" + name + "'", advice);
        }
        return nothing(code);
    }

    /**
     * Sets a primitive attribute. Its type is checked here, since javac reports only the first wrong argument of a
     * call, and would unbox a {@code null} with no word of the attribute.
     */
    private Setting primitive(Code code, Parameter parameter) {
        StaticTypes types = pass.file().types;
        Object literal = code.literal();
        TypeMirror given = literal != null ? types.typeOf(literal) : pass.file().ownTypeOf(code);
        Argument argument = Argument.of(code, parameter, site, host);
        if (given != null && types.isSpecific(given) && !types.fitsPrimitive(given, parameter.shown())) {
            findings.add(
                    code.start(),
                    code.end(),
                    CompilerCodes.ATTRIBUTE_TYPE,
                    "'" + parameter.name() + "' of <" + tag.name() + "> must be "
                            + StaticTypes.described(parameter.shown()) + ", but is " + StaticTypes.described(given),
                    "");
            accountedFor.add(parameter.name());
            return nothing(code);
        } else if (given != null && types.isSpecific(given) && !given.getKind().isPrimitive()) {
            argument = Argument.unboxed(code, parameter, site);
        }
        return new Setting(Gives.OWN, List.of(parameter.name()), argument);
    }

    private boolean isInt(Code code) {
        TypeMirror type = code.literal() == null ? pass.file().ownTypeOf(code) : null;
        return code.literal() instanceof Integer || (type != null && type.getKind() == TypeKind.INT);
    }

    private Setting forwarded(AttributeNode.Named attribute, ElementSpec element) {
        String name = attribute.name();
        Code code = attribute.code();
        Object literal = attribute.literal();
        findings.add(
                pass.schema().checkAttribute(element, name, literal, allows, findings.location(attribute.start())));
        if (literal != null) {
            Argument constant = new Argument(code.start(), Argument.literal(literal, true), Argument.OBJECT, true);
            return new Setting(Gives.FORWARDED, List.of(name), constant);
        }
        pass.attributes(allows).check(element.tag(), element, attribute);
        AttributeSpec model = element.attribute(name);
        String javaType = model == null ? null : model.javaType();
        Expr value = javaType == null
                ? new Expr.Copy(code, Expr.Role.JAVA)
                : Emitter.typed(tag.name(), name, code, javaType);
        return new Setting(Gives.FORWARDED, List.of(name), new Argument(code.start(), value, Argument.OBJECT, false));
    }

    private Setting spread(Code code) {
        StaticTypes types = pass.file().types;
        TypeMirror type = pass.file().typeOf(code);
        Expr copy = new Expr.Copy(code, Expr.Role.JAVA);
        if (type != null && !SpreadSource.canBe(type, types)) {
            findings.add(SpreadSource.refused(type, findings.location(code.start())), code.end() - code.start());
        } else if (type != null && types.is(type, "java.lang.Record")) {
            Map<String, TypeMirror> fields = SpreadSource.fieldsOf(type, types);
            fields.forEach((name, field) -> checkForwarded(name, field, code));
            return new Setting(
                    Gives.FIELDS, List.copyOf(fields.keySet()), new Argument(code.start(), copy, "var", false));
        }
        Expr entries = new Expr.Seq(List.of(site, Expr.around(".spread(", copy, ")")));
        return new Setting(Gives.ENTRIES, List.of(), new Argument(code.start(), entries, "var", false));
    }

    private void checkForwarded(String name, TypeMirror type, Code spread) {
        boolean isOwn = signature.parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(name));
        if (forwardsTo != null && !isOwn) {
            pass.attributes(allows).checkField(forwardsTo.tag(), forwardsTo, name, type, spread);
        }
    }

    private Setting content(List<Child> content) {
        Parameter parameter = signature.own(Signature.CHILDREN);
        Child first = content.get(0);
        if (parameter == null) {
            findings.add(
                    first.start(),
                    first.end(),
                    CompilerCodes.COMPONENT_CONTENT,
                    "<" + tag.name() + "> takes no content",
                    "To take it, give its " + (signature.isMethod() ? "method a parameter" : "record a component")
                            + " 'children'.");
            return new Setting(Gives.NOTHING, List.of(), Argument.unused(first.start(), new Expr.Fill(content)));
        } else if (!written.add(Signature.CHILDREN)) {
            findings.add(
                    first.start(),
                    first.end(),
                    Codes.DUPLICATE_ATTRIBUTE,
                    "<" + tag.name() + "> has both content and the attribute 'children'",
                    "Keep one.");
        }
        return new Setting(
                Gives.OWN, List.of(Signature.CHILDREN), new ChildrenArgument(parameter, site, pass).of(content));
    }

    private void reportMissing() {
        for (Parameter parameter : signature.parameters()) {
            String name = parameter.name();
            boolean maySet = settings.stream()
                    .anyMatch(setting ->
                            setting.gives() == Gives.ENTRIES || setting.names().contains(name));
            boolean needed = parameter.isRequired() && parameter.forwardsTo() == null;
            if (needed && !maySet && !accountedFor.contains(name) && !Construction.mayBeEmpty(parameter)) {
                String what =
                        name.equals(Signature.CHILDREN) ? "content, its 'children'" : "the attribute '" + name + "'";
                findings.add(
                        tag.nameStart(),
                        tag.nameStart() + tag.name().length(),
                        Codes.MISSING_ATTRIBUTE,
                        "<" + tag.name() + "> needs " + what,
                        "Give it, or declare it @Nullable or Optional.");
            }
        }
    }

    private Optional<String> meant(String name) {
        return Suggestions.closest(name, signature.ownNames());
    }

    private static Setting nothing(Code code) {
        Expr value = code.literal() != null ? new Expr.Glue("null") : new Expr.Copy(code, Expr.Role.UNPLACED);
        return new Setting(Gives.NOTHING, List.of(), Argument.unused(code.start(), value));
    }

    private void report(AttributeNode.Named attribute, String code, String message, String advice) {
        int start = attribute.start();
        findings.add(start, start + attribute.name().length(), code, "<" + tag.name() + "> " + message, advice);
    }
}
