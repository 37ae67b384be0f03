package dev.jsx4j.compiler.check;

import com.sun.source.tree.MethodInvocationTree;
import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.check.Branches.Branch;
import dev.jsx4j.compiler.check.StaticTypes.Kind;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.syntax.AttributeNode;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Wording;
import dev.jsx4j.tooling.AttributeSpec;
import dev.jsx4j.tooling.Checker;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.ValueSpec;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Checks that the Java values of a host element's attributes can meet their schemas. */
final class AttributeTypes {
    private final TypedFile file;
    private final Findings findings;
    private final Checker checker;
    private final Predicate<String> allows;

    /** {@code allows} tells the error codes that {@code jsx4j:allow} waives for the element. */
    AttributeTypes(TypedFile file, Findings findings, Checker checker, Predicate<String> allows) {
        this.allows = allows;
        this.file = file;
        this.findings = findings;
        this.checker = checker;
    }

    /** Checks a value that is no plain literal. javac checks it instead if the schema gives a Java type. */
    void check(String tag, ElementSpec element, AttributeNode.Named named) {
        AttributeSpec attribute = element.isDefined() ? element.attribute(named.name()) : null;
        if (attribute != null && (attribute.javaType() != null || attribute.takesMarkup())) {
            return;
        }
        for (Branch branch : Branches.ofValue(named.code(), file, findings)) {
            if (branch.isFunction()) {
                findings.explain(file.startOf(branch.tree()));
            }
            if (attribute != null) {
                int start = file.templateStart(branch.tree());
                int length = file.templateEnd(branch.tree()) - start;
                findings.add(problem(tag, element, named.name(), attribute, branch, start), length);
            }
        }
    }

    /** Checks what is spread on a host element, and of a record also the attributes that it sets. */
    void checkSpread(TagNode tag, ElementSpec element, AttributeNode.Spread spread) {
        Code code = spread.code();
        TypeMirror given = file.typeOf(code);
        if (given == null) {
            return;
        }
        TypeMirror type = valueOf(given);
        for (Branch branch : Branches.ofValue(code, file, findings)) {
            TypeMirror own = branch.type();
            if (own != null && !SpreadSource.canBe(own, file.types)) {
                findings.add(SpreadSource.refused(own, findings.location(code.start())), code.end() - code.start());
                return;
            }
        }
        if (element.isDefined()) {
            SpreadSource.fieldsOf(type, file.types).forEach((name, field) -> {
                if (tag.attributes().stream().noneMatch(other -> overrides(other, spread, name))) {
                    checkField(tag.name(), element, name, field, code);
                }
            });
        }
    }

    /** Checks one component of a record that is spread. */
    void checkField(String tag, ElementSpec element, String name, TypeMirror type, Code spread) {
        Location location = findings.location(spread.start());
        AttributeSpec attribute = element.attribute(name);
        if (attribute == null) {
            // An unknown attribute that is allowed takes no data, but these kinds are none.
            if (isData(file.types.kindOf(valueOf(type))) || !allows.test(Codes.UNKNOWN_ATTRIBUTE)) {
                findings.add(
                        checker.checkAttribute(element, name, null, allows, location), spread.end() - spread.start());
            }
        } else if (attribute.javaType() == null && !attribute.takesMarkup()) {
            findings.add(problem(tag, name, attribute, type, location), spread.end() - spread.start());
        }
    }

    private static boolean overrides(AttributeNode other, AttributeNode spread, String name) {
        return other.start() > spread.start()
                && other instanceof AttributeNode.Named named
                && named.name().equals(name);
    }

    private @Nullable Problem problem(
            String tag, ElementSpec element, String name, AttributeSpec attribute, Branch branch, int start) {
        Location location = findings.location(start);
        Object literal = branch.literal();
        TypeMirror type = branch.type();
        if (branch.isFunction()) {
            return mismatch(tag, name, attribute, "a function", "", location);
        } else if (literal instanceof String && attribute.trustedOnly()) {
            findings.wrappers().markLiteral(start, file.templateEnd(branch.tree()));
        }
        if (branch.tree() instanceof MethodInvocationTree call
                && call.getMethodSelect().toString().endsWith("Optional.empty")) {
            // It has no type of its own to judge.
            return null;
        } else if (literal != null && !(literal instanceof Character)) {
            return checker.checkAttribute(element, name, literal, allows, location);
        }
        return type == null ? null : problem(tag, name, attribute, type, location);
    }

    private @Nullable Problem problem(
            String tag, String name, AttributeSpec attribute, TypeMirror given, Location location) {
        TypeMirror type = valueOf(given);
        Kind kind = file.types.kindOf(type);
        if (kind == Kind.UNKNOWN || kind == Kind.NULL) {
            return null;
        } else if (!canMeet(kind, attribute)) {
            boolean textWouldDo = takesText(attribute) && !attribute.trustedOnly();
            String advice = kind == Kind.ELEMENT
                    ? "Markup belongs in an element's content."
                    : textWouldDo ? "If its text is what you want, turn it into a String." : "";
            return mismatch(tag, name, attribute, StaticTypes.described(given), advice, location);
        }
        return attribute.trustedOnly() && isData(kind) ? Checker.dataRefused(tag, name, location) : null;
    }

    private TypeMirror valueOf(TypeMirror type) {
        return file.types.kindOf(type) == Kind.OPTIONAL ? file.types.contentOf(type) : type;
    }

    private static boolean isData(Kind kind) {
        return kind != Kind.TRUSTED && kind != Kind.BOOLEAN;
    }

    private static boolean canMeet(Kind kind, AttributeSpec attribute) {
        return switch (kind) {
            case TEXT, TRUSTED -> takesText(attribute);
            case NUMBER, OPTIONAL_NUMBER -> takes(attribute, ValueSpec.Kind.INTEGER);
            case BOOLEAN -> takes(attribute, ValueSpec.Kind.BOOLEAN);
            case SEQUENCE -> takes(attribute, ValueSpec.Kind.ARRAY);
            case MAP -> takes(attribute, ValueSpec.Kind.OBJECT);
            case URI -> attribute.takesUri();
            case TEMPORAL -> attribute.takesTemporal();
            default -> false;
        };
    }

    /**
     * Returns whether an attribute takes text. A flag such as {@code checked} lists {@code ""} and {@code "checked"}
     * only as spellings of {@code true}, so it does not.
     */
    private static boolean takesText(AttributeSpec attribute) {
        ValueSpec summary = attribute.values();
        boolean isFlag = takes(attribute, ValueSpec.Kind.BOOLEAN)
                && !summary.openKinds().contains(ValueSpec.Kind.STRING)
                && summary.options().stream()
                        .allMatch(option ->
                                !(option instanceof String text) || text.isEmpty() || text.equals(attribute.name()));
        return takes(attribute, ValueSpec.Kind.STRING) && !isFlag;
    }

    private static boolean takes(AttributeSpec attribute, ValueSpec.Kind kind) {
        return attribute.values().kinds().contains(kind);
    }

    private static Problem mismatch(
            String tag, String name, AttributeSpec attribute, String found, String advice, Location location) {
        String message = "'" + name + "' of <" + tag + "> must be " + expected(attribute) + ", but is " + found;
        return new Problem(location, CompilerCodes.ATTRIBUTE_TYPE, message, advice);
    }

    private static String expected(AttributeSpec attribute) {
        Set<ValueSpec.Kind> kinds = attribute.values().kinds();
        List<String> words = kinds.stream()
                .filter(kind -> kind != ValueSpec.Kind.STRING || takesText(attribute))
                .sorted()
                .map(kind -> switch (kind) {
                    case STRING -> text(attribute);
                    case INTEGER, NUMBER -> "a number";
                    case BOOLEAN -> "a boolean";
                    case ARRAY -> "a list";
                    case OBJECT -> "a map";
                })
                .distinct()
                .toList();
        return words.isEmpty() ? "left out" : Wording.anyOf(words);
    }

    private static String text(AttributeSpec attribute) {
        String title = attribute.title();
        return title == null ? "text" : "text (" + title + ")";
    }
}
