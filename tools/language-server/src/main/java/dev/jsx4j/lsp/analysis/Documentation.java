package dev.jsx4j.lsp.analysis;

import dev.jsx4j.compiler.check.MethodComponents;
import dev.jsx4j.compiler.emit.Expectation;
import dev.jsx4j.lsp.text.Declaration;
import dev.jsx4j.tooling.ElementSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/**
 * What hovers and completions say of a tag, an attribute or a Java name.
 *
 * @param signature one line of code
 * @param text plain text, which stays text in Markdown
 */
public record Documentation(String signature, String text) {
    private static final String DEPRECATED = "Deprecated. ";

    /** Only what could start formatting, since some editors show the backslashes. */
    private static final Pattern MARKDOWN =
            Pattern.compile("[\\\\`<\\[~]|[*&](?=\\S)|^\\*|\\b_|_\\b|^#", Pattern.MULTILINE);

    private static final Pattern INLINE_TAG = Pattern.compile("\\{@\\w+\\s+#?([^{}]*)}");

    public static Documentation of(ElementSpec element, String tag) {
        String required = element.required().isEmpty() ? "" : "\n\nRequired: " + String.join(", ", element.required());
        String content = element.content().expression().isEmpty()
                ? "none"
                : element.content().expression();
        return new Documentation(
                "<" + tag + ">",
                described(element.description(), element.isDeprecated()) + required + "\n\nContent: " + content);
    }

    /** Describes a Java declaration, with the type that it has where it is used. */
    public static Documentation of(Element element, TypeMirror type, Elements elements) {
        return new Documentation(signature(element, type), comment(element, elements));
    }

    /** Describes a declaration that javac has only parsed. */
    public static Documentation of(Declaration declaration) {
        return new Documentation(
                declaration.signature(), plain(declaration.comment().split("(?m)^\\s*@", 2)[0]));
    }

    /** Returns a method's parameters as its signature shows them. */
    public static List<String> parameters(ExecutableElement method, ExecutableType call) {
        List<String> parameters = new ArrayList<>();
        // A class file seldom has the names of parameters.
        List<String> names = MethodComponents.attributeNames(method);
        for (int i = 0; i < call.getParameterTypes().size(); i++) {

            parameters.add(shown(call.getParameterTypes().get(i)) + (names == null ? "" : " " + names.get(i)));
        }
        return parameters;
    }

    /** Returns the prose of an element's Javadoc. That of a record's component or a parameter is its {@code @param}. */
    static String comment(Element element, Elements elements) {
        Element owner = element.getEnclosingElement();
        String own = elements.getDocComment(element);
        String prose = own == null ? "" : own.split("(?m)^\\s*@", 2)[0];
        if (own == null
                && owner != null
                && (owner.getKind() == ElementKind.RECORD || element.getKind() == ElementKind.PARAMETER)) {
            Matcher parameter = Pattern.compile("(?s)@param\\s+"
                            + Pattern.quote(element.getSimpleName().toString()) + "\\s(.*?)(\\n\\s*@|$)")
                    .matcher(Objects.requireNonNullElse(elements.getDocComment(owner), ""));
            prose = parameter.find() ? parameter.group(1) : "";
        }
        return plain(prose);
    }

    private static String plain(String prose) {
        return INLINE_TAG
                .matcher(prose.strip().replaceAll("\\s+", " ").replaceAll(" ?<p> ?", "\n\n"))
                .replaceAll("$1");
    }

    /** Returns a schema's description, which is the advice if the thing is deprecated. */
    static String described(String description, boolean isDeprecated) {
        return isDeprecated ? DEPRECATED + description : description;
    }

    public boolean isDeprecated() {
        return text.startsWith(DEPRECATED.strip());
    }

    static String shown(TypeMirror type) {
        return Expectation.shown(type.toString()).replaceAll(",(?! )", ", ");
    }

    public MarkupContent content(boolean markdown) {
        String content = markdown ? "```jvx\n" + signature + "\n```\n" + escaped() : signature + "\n\n" + text;
        return new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, content.strip());
    }

    /** Returns the text alone, for where the signature is shown apart. */
    public MarkupContent textContent(boolean markdown) {
        return markdown
                ? new MarkupContent(MarkupKind.MARKDOWN, escaped())
                : new MarkupContent(MarkupKind.PLAINTEXT, text);
    }

    private String escaped() {
        return MARKDOWN.matcher(text).replaceAll("\\\\$0");
    }

    private static String signature(Element element, TypeMirror type) {
        String name = element.getSimpleName().toString();
        if (element instanceof ExecutableElement method && type instanceof ExecutableType call) {
            String heading = element.getKind() == ElementKind.CONSTRUCTOR
                    ? JavaSymbols.ownerOf(method).getSimpleName().toString()
                    : shown(call.getReturnType()) + " " + name;
            return heading + "(" + String.join(", ", parameters(method, call)) + ")";
        } else if (element instanceof TypeElement declared && element.getKind() == ElementKind.RECORD) {
            return declared.getRecordComponents().stream()
                    .map(component -> signature(component, component.asType()))
                    .collect(Collectors.joining(", ", "record " + name + "(", ")"));
        } else if (element instanceof QualifiedNameable named) {
            return element.getKind().name().toLowerCase(Locale.ROOT).replace("annotation_type", "@interface") + " "
                    + named.getQualifiedName();
        }
        return shown(type) + " " + name;
    }
}
