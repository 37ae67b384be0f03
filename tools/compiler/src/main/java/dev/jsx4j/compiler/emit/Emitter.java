package dev.jsx4j.compiler.emit;

import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.Header;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.tooling.AttributeSpec;
import dev.jsx4j.tooling.Checker;
import dev.jsx4j.tooling.ElementSpec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies a file's Java, and puts a call in place of each markup expression. <code>&lt;memo id={id}&gt;{text}&lt;/memo&gt;
 * </code> becomes:
 *
 * <pre>(Page$jsx4j.t0().fill(new java.lang.Object[] {(id), (text)}))</pre>
 */
public final class Emitter {
    /** Imported, since a variable of the template could hide the package in a qualified name. */
    private static final String IMPORTS = "import dev.jsx4j.runtime.CallV1; import dev.jsx4j.runtime.TemplateV1;";

    /**
     * Up to this depth, markup in the holes of other markup gets the plainest Java. Deeper markup gets extra code that
     * keeps javac's time from doubling with each level.
     */
    private static final int SHALLOW = 3;

    private final SourceFile source;
    private final Checker schema;
    private final Facts facts;
    private final JavaWriter out;
    private final Constants constants;
    private final LineMarks lines;
    private final boolean isForCheck;
    private int nesting;

    private Emitter(SourceFile source, Checker schema, Facts facts, Wrappers wrappers, boolean isForCheck) {
        this.source = source;
        this.schema = schema;
        this.facts = facts;
        this.isForCheck = isForCheck;
        this.out = new JavaWriter(source, wrappers);
        this.lines = new LineMarks(source);
        this.constants = new Constants(source, schema.vocabulary(), isForCheck);
    }

    /**
     * Emits a file that has markup and a host.
     *
     * @param isForCheck whether the Java will never run, so that it needs no constants and no line marks
     */
    public static Emitted emit(
            SourceFile source,
            Header header,
            Code file,
            Checker schema,
            Facts facts,
            Wrappers wrappers,
            boolean isForCheck) {
        Emitter emitter = new Emitter(source, schema, facts, wrappers, isForCheck);
        JavaWriter out = emitter.out;
        out.copy(0, header.packageEnd());
        out.glue(header.packageEnd() > 0 ? " " + IMPORTS : IMPORTS + " ");
        emitter.java(header.packageEnd(), file);
        out.anchor = source.text().stripTrailing().length() - 1;
        emitter.constants.writeTo(out);
        return out.finish();
    }

    /** Emits a file's Java alone, with {@code null} for any markup, so that other files can still use its types. */
    public static Emitted emitJavaOnly(SourceFile source, Code file) {
        JavaWriter out = new JavaWriter(source, new Wrappers());
        int copied = 0;
        for (TagNode markup : file.markup()) {
            out.copy(copied, markup.start());
            out.anchor = markup.start();
            out.glue("null");
            out.catchUp(markup.end());
            copied = markup.end();
        }
        out.copy(copied, file.end());
        return out.finish();
    }

    private void java(int start, Code code) {
        int copied = start;
        for (TagNode markup : code.markup()) {
            out.copy(copied, markup.start());
            out.emitted.markup.put(out.offset(), markup);
            String opening =
                    nesting >= SHALLOW && followsChoice(markup) ? "(false ? " + constants.never() + " : " : "(";
            write(new Expr.At(markup.start(), null, Expr.around(opening, new Expr.Fill(List.of(markup)), ")")));
            out.catchUp(markup.end());
            copied = markup.end();
        }
        out.copy(copied, code.end());
    }

    /**
     * javac attributes a call in a branch of {@code ?:} twice, to see if it is a number, so nested branches would take
     * exponential time. It does not look past a branch that starts with {@code new}, and drops one that is never taken.
     */
    private boolean followsChoice(TagNode markup) {
        int before = markup.start() - 1;
        while (before > 0 && " \t\r\n(".indexOf(source.text().charAt(before)) >= 0) {
            before--;
        }
        return "?:".indexOf(source.text().charAt(before)) >= 0;
    }

    private void write(Expr expr) {
        if (expr instanceof Expr.Glue glue) {
            out.glue(glue.java());
        } else if (expr instanceof Expr.Seq sequence) {
            for (Expr part : sequence.parts()) {
                write(part);
            }
        } else if (expr instanceof Expr.At at) {
            writeAt(at);
        } else if (expr instanceof Expr.Copy copy) {
            copy(copy.code());
        } else if (expr instanceof Expr.Fill fill) {
            fill(fill.content());
        } else if (expr instanceof Expr.Call call) {
            out.catchUp(call.tag().start());
            write(new Expr.At(call.tag().nameStart(), out.expectation, facts.call(call.tag())));
        } else if (expr instanceof Expr.TypeName type) {
            typeName(type.tag());
        } else if (expr instanceof Expr.MethodName method) {
            methodName(method.tag(), method.owner());
        } else if (expr instanceof Expr.Witness witness) {
            out.emitted.witnesses.put(witness.tag().start(), out.offset());
            write(Expr.around("(", witness.inner(), ")"));
        } else {
            out.glue(constants.site((Expr.Site) expr));
        }
    }

    private void writeAt(Expr.At at) {
        int outerAnchor = out.anchor;
        Expectation outerExpectation = out.expectation;
        out.anchor = at.offset();
        out.expectation = at.expectation();
        write(at.inner());
        out.anchor = outerAnchor;
        out.expectation = outerExpectation;
    }

    private void typeName(TagNode tag) {
        Code arguments = tag.typeArguments();
        out.copy(
                tag.nameStart(),
                arguments != null
                        ? arguments.end()
                        : tag.nameStart() + tag.name().length());
    }

    private void methodName(TagNode tag, String owner) {
        Code arguments = tag.typeArguments();
        int simpleName = tag.nameStart() + tag.name().lastIndexOf('.') + 1;
        out.copy(tag.nameStart(), simpleName);
        if (arguments != null) {
            out.glue(simpleName == tag.nameStart() ? owner + "." : "");
            out.copy(arguments.start(), arguments.end());
        }
        out.copy(simpleName, tag.nameStart() + tag.name().length());
    }

    private void copy(Code code) {
        if (code.form() == Code.Form.BROKEN) {
            out.glue("null");
            return;
        }
        Expectation expectation = out.expectation;
        int outerAnchor = out.anchor;
        out.catchUp(code.start());
        out.anchor = code.start();
        boolean marked = !isForCheck && lines.mark(code);
        out.glue(marked ? LineMarks.OPENING : "");
        int start = out.offset();
        out.emitted.values++;
        out.emitted.codes.put(code.start(), start);
        out.glue("(");
        out.expectation = null;
        java(code.start(), code);
        out.expectation = expectation;
        out.anchor = code.end() - 1;
        out.glue(")");
        if (expectation != null) {
            out.emitted.expected.put(code.start(), new Emitted.Expected(expectation, start, out.offset()));
        }
        out.glue(marked ? LineMarks.CLOSING : "");
        out.anchor = outerAnchor;
    }

    private void fill(List<Child> content) {
        Template template = Template.of(content, source);
        List<Expr> values = new ArrayList<>();
        for (Template.Slot slot : template.slots()) {
            values.add(value(template, slot));
        }
        if (!content.isEmpty()) {
            out.catchUp(content.get(0).start());
        }
        out.emitted.values++;
        int start = out.offset();
        // Likewise, javac attributes a call in an argument twice unless it has type arguments, which it then ignores.
        out.glue(constants.shape(template) + (nesting++ < SHALLOW ? ".fill(" : ".<Void>fill("));
        lines.enter(template);
        write(values.isEmpty() ? new Expr.Glue("") : new Expr.At(out.anchor, null, Expr.array(values)));
        lines.leave(template);
        nesting--;
        out.glue(")");
        out.emitted.fillings.put(start, new Emitted.Filling(content, template.slots(), out.offset()));
    }

    private Expr value(Template template, Template.Slot slot) {
        if (slot instanceof Template.Component component) {
            out.emitted.values++;
            return new Expr.Call(component.call());
        } else if (slot instanceof Template.Content content) {
            return new Expr.Copy(content.code(), Expr.Role.CONTENT);
        } else if (slot instanceof Template.Spread spread) {
            return new Expr.Copy(spread.attribute().code(), Expr.Role.JAVA);
        }
        Template.Value value = (Template.Value) slot;
        String tag = template.tags().get(value.tag()).name();
        String name = value.attribute().name();
        Code code = value.attribute().code();
        String javaType = facts.targetType(code, () -> likelyJavaType(tag, name));
        return javaType == null ? new Expr.Copy(code, Expr.Role.JAVA) : typed(tag, name, code, javaType);
    }

    /** Returns the value of an attribute whose schema gives a Java type. */
    public static Expr typed(String tag, String name, Code code, String javaType) {
        Expr copy = new Expr.Copy(code, Expr.Role.JAVA);
        if (code.form() == Code.Form.NULL || code.form() == Code.Form.BROKEN) {
            return copy;
        }
        String method = code.form() == Code.Form.FUNCTION ? "function" : "value";
        Expectation expectation = Expectation.ofAttribute(tag, name, javaType);
        return new Expr.At(
                code.start(), expectation, Expr.around("CallV1.<" + javaType + ">" + method + "(", copy, ")"));
    }

    /**
     * Guesses the Java type of an attribute from the first definition of its tag that has it. A tag may have a
     * different definition in each parent, so the checker corrects a wrong guess in the next pass.
     */
    private @Nullable String likelyJavaType(String tag, String name) {
        for (ElementSpec definition : schema.vocabulary().definitionsOf(tag)) {
            AttributeSpec attribute = definition.attribute(name);
            if (attribute != null) {
                return attribute.javaType();
            }
        }
        return null;
    }
}
