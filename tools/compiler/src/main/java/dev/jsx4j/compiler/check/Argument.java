package dev.jsx4j.compiler.check;

import dev.jsx4j.compiler.check.Signature.Parameter;
import dev.jsx4j.compiler.check.Signature.Presence;
import dev.jsx4j.compiler.check.Signature.Takes;
import dev.jsx4j.compiler.emit.Expectation;
import dev.jsx4j.compiler.emit.Expr;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a component's tag evaluates.
 *
 * @param offset where it is written
 * @param type how to declare a variable for it, or {@code null} if it must stay in place for its type to be inferred
 * @param constant whether it makes no difference when it is evaluated
 */
record Argument(int offset, Expr value, @Nullable String type, boolean constant) {
    static final String OBJECT = "java.lang.Object";

    /** Returns the argument that Java code gives to a parameter. */
    static Argument of(Code code, Parameter parameter, Expr.Site site, String host) {
        Object literal = code.literal();
        if (literal != null) {
            return ofLiteral(literal, code.start(), parameter, site);
        } else if (code.form() == Code.Form.NULL || code.form() == Code.Form.BROKEN) {
            return new Argument(code.start(), absent(parameter), parameter.type(), true);
        }
        TagNode markup = code.asMarkup();
        if (markup != null && parameter.takes() == Takes.LAZY_ELEMENT) {
            return lazy(List.of(markup), parameter, site, host);
        } else if (markup != null) {
            return ofPresent(markup(markup, parameter), code.start(), parameter, site);
        }
        Expr copy = new Expr.Copy(code, Expr.Role.JAVA);
        return code.form() == Code.Form.FUNCTION
                ? ofPresent(copy, code.start(), parameter, site)
                : new Argument(code.start(), checked(copy, code.start(), parameter, site), parameter.type(), false);
    }

    static Argument ofLiteral(Object literal, int offset, Parameter parameter, Expr.Site site) {
        Expectation expectation = expectation(parameter, site).finding(typeOf(literal));
        Expr value = pinned(literal(literal, parameter.takes() == Takes.TRUSTED), parameter);
        return new Argument(offset, new Expr.At(offset, expectation, value), parameter.type(), true);
    }

    /** Returns the argument of a value that is never {@code null}. */
    static Argument ofPresent(Expr value, int offset, Parameter parameter, Expr.Site site) {
        Expr expected = new Expr.At(offset, expectation(parameter, site), pinned(value, parameter));
        return new Argument(offset, expected, parameter.type(), false);
    }

    /** Returns markup as a supplier. The cast lets javac attribute it once, where a bare lambda would take two rounds. */
    static Argument lazy(List<Child> content, Parameter parameter, Expr.Site site, String host) {
        String cast = "(java.util.function.Supplier<dev.jsx4j.Element<" + host + ">>) () -> ";
        return ofPresent(
                Expr.around(cast, new Expr.Fill(content), ""), content.get(0).start(), parameter, site);
    }

    /**
     * Returns an {@code int} for a {@code short}, {@code byte} or {@code char}. Java narrows a constant that fits in an
     * assignment, such as an array's initialiser, but not in a call.
     */
    static Argument narrowed(Code code, String primitive, Parameter parameter, Expr.Site site) {
        Object literal = code.literal();
        Expr value = literal != null ? literal(literal, false) : new Expr.Copy(code, Expr.Role.JAVA);
        Expr narrowed = Expr.around("(new " + primitive + "[] {", value, "})[0]");
        Expr expected =
                new Expr.At(code.start(), expectation(parameter, site).finding("int"), pinned(narrowed, parameter));
        return new Argument(code.start(), expected, parameter.type(), literal != null);
    }

    /** Returns the argument that a boxed value gives to a primitive parameter. */
    static Argument unboxed(Code code, Parameter parameter, Expr.Site site) {
        Expr arguments = Expr.commas(List.of(Expr.string(parameter.name()), new Expr.Copy(code, Expr.Role.JAVA)));
        Expr value = new Expr.Seq(List.of(site, Expr.around(".required(", arguments, ")")));
        return new Argument(code.start(), value, parameter.type(), false);
    }

    /** Returns a value that is evaluated for its errors alone. */
    static Argument unused(int offset, Expr value) {
        return new Argument(offset, value, OBJECT, false);
    }

    /** Returns any value as one of the parameter's type, refusing {@code null} if it is required. */
    static Expr checked(Expr value, int offset, Parameter parameter, Expr.Site site) {
        Expr wrapped = switch (parameter.presence()) {
            case PRIMITIVE -> value;
            case REQUIRED -> required(value, parameter, site);
            case NULLABLE, OPTIONAL -> helper("value", parameter, value);
        };
        return new Expr.At(offset, expectation(parameter, site), wrapped);
    }

    static Expr required(Expr value, Parameter parameter, Expr.Site site) {
        Expr arguments = Expr.commas(List.of(Expr.string(parameter.name()), value));
        return new Expr.Seq(List.of(site, Expr.around("." + parameter.typeArgument() + "required(", arguments, ")")));
    }

    /** Returns a {@code null} that is typed, so that it chooses the record's own constructor among several. */
    static Expr absent(Parameter parameter) {
        String type = parameter.presence() == Presence.PRIMITIVE ? parameter.erasure() : parameter.type();
        return new Expr.Glue(type == null ? "null" : "(" + type + ") null");
    }

    static Expr helper(String method, Parameter parameter, Expr value) {
        return Expr.around("CallV1." + parameter.typeArgument() + method + "(", value, ")");
    }

    /** Returns markup as an element, or as the component's own record where that is what a parameter takes. */
    static Expr markup(TagNode markup, Parameter parameter) {
        return markup.isComponent() && parameter.takes() != Takes.ELEMENT
                ? new Expr.Call(markup)
                : new Expr.Fill(List.of(markup));
    }

    static Expr literal(Object literal, boolean staysLiteral) {
        if (literal instanceof String text) {
            return staysLiteral ? Expr.around("TemplateV1.literal(", Expr.string(text), ")") : Expr.string(text);
        }
        return new Expr.Glue(literal + (literal instanceof Long ? "L" : literal instanceof Float ? "f" : ""));
    }

    /**
     * Wraps a value in a typed call of its own. Of a constructor's arguments, javac would report only the first wrong
     * one.
     */
    private static Expr pinned(Expr value, Parameter parameter) {
        boolean stands = parameter.presence() == Presence.PRIMITIVE || parameter.type() == null;
        return stands ? value : helper("function", parameter, value);
    }

    private static Expectation expectation(Parameter parameter, Expr.Site site) {
        return Expectation.ofAttribute(site.tag().name(), parameter.name(), parameter.shown());
    }

    static String typeOf(Object literal) {
        return switch (literal.getClass().getSimpleName()) {
            case "Boolean" -> "boolean";
            case "Integer" -> "int";
            case "Long" -> "long";
            case "Float" -> "float";
            case "Double" -> "double";
            default -> "String";
        };
    }
}
