package dev.jsx4j.compiler.check;

import dev.jsx4j.Location;
import dev.jsx4j.Problem;
import dev.jsx4j.compiler.check.Branches.Branch;
import dev.jsx4j.compiler.emit.Expr;
import dev.jsx4j.compiler.emit.Facts;
import dev.jsx4j.compiler.emit.Template;
import dev.jsx4j.compiler.source.SourceFile;
import dev.jsx4j.compiler.syntax.AttributeNode;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.Code;
import dev.jsx4j.compiler.syntax.TagNode;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Suggestions;
import dev.jsx4j.tooling.AttributeSpec;
import dev.jsx4j.tooling.ElementSpec;
import dev.jsx4j.tooling.Place;
import dev.jsx4j.tooling.Verdict;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Visits each markup expression of a file in the place that it is known to stand in. */
final class MarkupWalk {
    private final Pass pass;
    private final SourceFile source;
    private final List<String> schemaIds;
    private final Facts facts;
    private final CallPlanner components;
    private final Place root;

    MarkupWalk(Pass pass, SourceFile source, List<String> schemaIds, Facts facts, CallPlanner components) {
        this.pass = pass;
        this.source = source;
        this.schemaIds = schemaIds;
        this.facts = facts;
        this.components = components;
        this.root = pass.schema().root();
    }

    /** Checks the markup in some code. */
    void code(Code code) {
        code(code, root);
    }

    /** {@code elsewhere} is the place of the markup that is not the value of a hole. */
    private void code(Code code, Place elsewhere) {
        if (code.form() != Code.Form.BROKEN) {
            for (TagNode markup : code.markup()) {
                template(
                        List.of(markup),
                        Objects.requireNonNullElse(pass.findings().placeOf(markup), elsewhere));
            }
        }
    }

    private void template(List<Child> content, Place context) {
        Template template = Template.of(content, source);
        Verdict verdict = context.check(template.sketch());
        List<ElementSpec> definitions = verdict.definitions();
        Map<Location, String> unknownTags = new HashMap<>();
        for (int i = 0; i < definitions.size(); i++) {
            TagNode tag = template.tags().get(i);
            if (!definitions.get(i).isDefined()) {
                unknownTags.put(source.location(tag.nameStart()), tag.name());
            }
        }
        for (Problem problem : verdict.problems()) {
            String unknown = problem.code().equals(Codes.UNKNOWN_ELEMENT) ? unknownTags.get(problem.location()) : null;
            pass.findings().add(unknown == null ? problem : withAdvice(problem, unknown));
        }
        verdict.warnings().forEach(pass.findings()::warn);
        if (template.hasNulls()) {
            checkNulls(content, context, verdict);
        }
        Iterator<Place> holes = verdict.holes().iterator();
        for (Template.Slot slot : template.slots()) {
            if (slot instanceof Template.Content hole) {
                hole(hole.code(), holes.next());
            } else if (slot instanceof Template.Component component) {
                call(component.call(), holes.next());
            } else if (slot instanceof Template.Value value && takesMarkup(definitions.get(value.tag()), value)) {
                hole(
                        value.attribute().code(),
                        verdict.placeInAttribute(value.tag(), value.attribute().name()));
            } else if (slot instanceof Template.Value value) {
                AttributeTypes types = pass.attributes(code -> verdict.allows(value.tag(), code));
                attribute(template.tags().get(value.tag()), definitions.get(value.tag()), value.attribute(), types);
            } else if (slot instanceof Template.Spread spread) {
                ElementSpec element = definitions.get(spread.tag());
                pass.attributes(code -> verdict.allows(spread.tag(), code))
                        .checkSpread(template.tags().get(spread.tag()), element, spread.attribute());
                code(spread.attribute().code());
            }
        }
    }

    /**
     * Reports required attributes that are written as {@code name={null}}. A host's rule can require one too, so the
     * markup is checked again without them.
     */
    private void checkNulls(List<Child> content, Place context, Verdict asWritten) {
        Set<Problem> known = Set.copyOf(asWritten.problems());
        Template rendered = Template.withoutNulls(content, source);
        for (Problem problem : context.check(rendered.sketch()).problems()) {
            if (problem.code().equals(Codes.MISSING_ATTRIBUTE) && !known.contains(problem)) {
                String advice = ("An attribute that is null is left out. " + problem.advice()).strip();
                pass.findings().add(new Problem(problem.location(), problem.code(), problem.message(), advice));
            }
        }
    }

    private static boolean takesMarkup(ElementSpec element, Template.Value value) {
        AttributeSpec attribute = element.attribute(value.attribute().name());
        return attribute != null && attribute.takesMarkup();
    }

    private void hole(Code code, Place context) {

        for (Branch branch : Branches.ofContent(code, pass.file(), pass.findings())) {
            TagNode markup = branch.markup();
            if (markup != null) {
                pass.findings().place(markup, context);
            } else {
                pass.content().check(branch, context);
            }
        }
        code(code);
    }

    private void attribute(TagNode tag, ElementSpec element, AttributeNode.Named attribute, AttributeTypes types) {
        AttributeSpec model = element.attribute(attribute.name());
        Code code = attribute.code();
        facts.setTargetType(code, model == null ? null : model.javaType());
        types.check(tag.name(), element, attribute);
        code(code);
    }

    private void call(TagNode component, Place context) {
        Place inside = root.allowing(allowedCodes(component, context));
        // What javac has seen is the call as it was before this pass planned it anew.
        emitted(facts.call(component), component, inside);
        components.plan(component, inside::allows);
    }

    /** Returns the error codes that are waived around a component's tag, and those that it forwards as its own. */
    private Set<String> allowedCodes(TagNode component, Place context) {
        Set<String> codes = new HashSet<>(component.allowedCodes());
        pass.schema().vocabulary().waivableCodes().stream()
                .filter(context::allows)
                .forEach(codes::add);
        return codes;
    }

    /** Where a component puts its arguments is not known here, so {@code inside} has waivers but no parent. */
    private void emitted(Expr expr, TagNode component, Place inside) {
        if (expr instanceof Expr.Seq sequence) {
            for (Expr part : sequence.parts()) {
                emitted(part, component, inside);
            }
        } else if (expr instanceof Expr.At at) {
            emitted(at.inner(), component, inside);
        } else if (expr instanceof Expr.Witness witness) {
            emitted(witness.inner(), component, inside);
        } else if (expr instanceof Expr.Fill fill) {
            template(fill.content(), inside);
        } else if (expr instanceof Expr.Call call) {
            call(call.tag(), inside);
        } else if (expr instanceof Expr.Copy copy) {
            argument(copy.code(), copy.role(), component, inside);
        }
    }

    private void argument(Code code, Expr.Role role, TagNode component, Place inside) {
        if (role == Expr.Role.UNPLACED) {
            Branches.ofValue(code, pass.file(), pass.findings()).stream()
                    .filter(Branch::isFunction)
                    .forEach(function -> pass.findings().explain(pass.file().startOf(function.tree())));
        } else if (role == Expr.Role.TEXT) {
            Branches.ofContent(code, pass.file(), pass.findings().scratch())
                    .forEach(branch -> pass.content().checkIsText(branch, component.name()));
        }
        if (role == Expr.Role.CONTENT || role == Expr.Role.TEXT) {
            hole(code, inside);
        } else {
            code(code, inside);
        }
    }

    private Problem withAdvice(Problem problem, String unknownTag) {
        String advice = pass.file().componentNames.stream()
                .filter(unknownTag::equalsIgnoreCase)
                .findFirst()
                .map(Suggestions::didYouMean)
                .orElse(problem.advice());
        String schemas = "Schemas on the classpath: " + String.join(", ", schemaIds) + ". ";
        return new Problem(problem.location(), problem.code(), problem.message(), (schemas + advice).strip());
    }
}
