package dev.jsx4j.compiler.check;

import dev.jsx4j.compiler.check.Signature.Parameter;
import dev.jsx4j.compiler.check.Signature.Takes;
import dev.jsx4j.compiler.check.StaticTypes.Kind;
import dev.jsx4j.compiler.emit.Expectation;
import dev.jsx4j.compiler.emit.Expr;
import dev.jsx4j.compiler.source.CompilerCodes;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Turns a component's content into the value of its {@code children}, by that parameter's type. */
final class ChildrenArgument {
    private final Parameter parameter;
    private final Expr.Site site;
    private final String host;
    private final Findings findings;
    private final TypedFile file;

    ChildrenArgument(Parameter parameter, Expr.Site site, Pass pass) {
        this.parameter = parameter;
        this.site = site;
        this.host = pass.schema().vocabulary().hostName();
        this.findings = pass.findings();
        this.file = pass.file();
    }

    /** Returns whether only a hole's own type can tell if it gives a tag's lazy content, or the supplier of that. */
    static boolean dependsOnType(@Nullable Parameter children, TagNode tag) {
        List<Child> content = visible(TagNode.dissolved(tag.children()));
        return children != null
                && children.takes() == Takes.LAZY_ELEMENT
                && content.size() == 1
                && content.get(0) instanceof Child.Hole;
    }

    /** Returns the argument for dissolved content that is not empty. */
    Argument of(List<Child> content) {
        int start = content.get(0).start();
        Takes takes = parameter.takes();
        boolean isText = content.stream().allMatch(child -> child.literalText() != null);
        if (takes == Takes.ELEMENT || (takes == Takes.OBJECT && content.size() > 1 && !isText)) {
            return Argument.ofPresent(new Expr.Fill(content), start, parameter, site);
        } else if (takes == Takes.LAZY_ELEMENT && !isSupplier(visible(content))) {
            return Argument.lazy(content, parameter, site, host);
        } else if (takes == Takes.ELEMENT_LIST) {
            Expr items =
                    Expr.array(content.stream().map(ChildrenArgument::element).toList());
            return Argument.ofPresent(
                    Expr.around("CallV1.<" + host + ">elements(", items, ")"), start, parameter, site);
        } else if (isText && takes != Takes.LIST) {
            String text = content.stream().map(Child::literalText).collect(Collectors.joining());
            return Argument.ofLiteral(text, start, parameter, site);
        } else if (takes == Takes.TEXT) {
            return text(content);
        }
        List<Child> visible = visible(content);
        if (visible.size() == 1 && visible.get(0) instanceof Child.Hole hole && hole.literalText() == null) {
            return Argument.of(hole.code(), parameter, site, host);
        } else if (takes == Takes.LIST) {
            Expr items = Expr.commas(visible.stream().map(this::item).toList());
            return Argument.ofPresent(
                    Expr.around("CallV1." + itemArgument() + "list(", items, ")"), start, parameter, site);
        } else if (visible.size() == 1 && visible.get(0) instanceof TagNode only) {
            return Argument.ofPresent(Argument.markup(only, parameter), start, parameter, site);
        }
        return refused(content.get(content.size() - 1), "takes one " + parameter.shown() + " as content");
    }

    private static List<Child> visible(List<Child> content) {
        return content.stream()
                .filter(child ->
                        !(child instanceof Child.Text text && text.value().isBlank()))
                .toList();
    }

    /** Returns whether the content is one hole that gives the supplier itself, as far as its type can tell. */
    private boolean isSupplier(List<Child> content) {
        if (content.size() != 1 || !(content.get(0) instanceof Child.Hole hole)) {
            return false;
        }
        Code code = hole.code();
        if (code.literal() != null || code.asMarkup() != null) {
            return false;
        }
        return code.form() != Code.Form.OTHER
                || !(isContent(file.ownTypeOf(code))
                        || Branches.ofValue(code, file, findings.scratch()).stream()
                                .anyMatch(branch -> branch.markup() != null || isContent(branch.type())));
    }

    /** Returns whether a type is known, and is not that of a supplier. Object is what javac gives to a {@code ?:}. */
    private boolean isContent(@Nullable TypeMirror given) {
        TypeMirror type =
                given != null && file.types.kindOf(given) == Kind.OPTIONAL ? file.types.contentOf(given) : given;
        return type != null
                && (type.getKind() == TypeKind.ARRAY || file.types.isSpecific(file.types.upperBound(type)))
                && !file.types.is(type, "java.util.function.Supplier");
    }

    private Argument text(List<Child> content) {
        for (Child child : content) {
            if (child instanceof TagNode) {
                return refused(child, "takes only text as content");
            }
        }
        Expr pieces = Expr.array(
                content.stream().map(child -> value(child, Expr.Role.TEXT)).toList());
        Expr joined = new Expr.Seq(List.of(site, Expr.around(".text(", pieces, ")")));
        return Argument.ofPresent(joined, content.get(0).start(), parameter, site);
    }

    private static Expr element(Child child) {
        return child instanceof Child.Hole hole && hole.literalText() == null
                ? new Expr.Copy(hole.code(), Expr.Role.CONTENT)
                : new Expr.Fill(List.of(child));
    }

    private Expr item(Child child) {
        Expr value = child instanceof TagNode tag ? Argument.markup(tag, parameter) : value(child, Expr.Role.JAVA);
        String subject = "each child of <" + site.tag().name() + ">";
        Expectation expectation = new Expectation(subject, parameter.itemShown(), "");
        int offset = child instanceof TagNode tag ? tag.nameStart() : child.start();
        return new Expr.At(offset, expectation, Expr.around("CallV1." + itemArgument() + "function(", value, ")"));
    }

    private String itemArgument() {
        return parameter.itemType() == null ? "" : "<" + parameter.itemType() + ">";
    }

    private static Expr value(Child child, Expr.Role role) {
        return child instanceof Child.Hole hole && hole.literalText() == null
                ? new Expr.Copy(hole.code(), role)
                : Expr.string(Objects.requireNonNull(child.literalText()));
    }

    private Argument refused(Child child, String message) {
        findings.add(
                child.start(),
                child.end(),
                CompilerCodes.COMPONENT_CONTENT,
                "<" + site.tag().name() + "> " + message,
                "To take any markup, declare its 'children' as an Element.");
        return new Argument(child.start(), Argument.absent(parameter), parameter.type(), true);
    }
}
