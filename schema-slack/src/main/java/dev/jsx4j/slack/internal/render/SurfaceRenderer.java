package dev.jsx4j.slack.internal.render;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.slack.internal.codes.SlackCodes;
import dev.jsx4j.slack.internal.compose.TextFieldWriter;
import dev.jsx4j.slack.internal.form.Forms;
import dev.jsx4j.slack.internal.payload.PayloadBuffer;
import dev.jsx4j.slack.internal.payload.Purpose;
import dev.jsx4j.slack.internal.prepared.Item;
import dev.jsx4j.slack.internal.prepared.Part;
import dev.jsx4j.slack.internal.prepared.PlanCompiler;
import dev.jsx4j.slack.internal.stencil.StencilMaker;
import dev.jsx4j.slack.internal.write.ObjectWriter;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a message, a modal or a home tab, and returns its JSON. Thread-safe. */
public final class SurfaceRenderer {
    /**
     * A payload.
     *
     * @param stencilsUsed how many of its tags were copied from a stencil, by which tests know that stencils ran
     */
    public record Rendered(String json, int stencilsUsed) {}

    private final PlanCompiler compiler;

    public SurfaceRenderer(Forms forms) {
        this.compiler = new PlanCompiler(forms);
    }

    public String json(Schema schema, Element<?> element) {
        return render(schema, element, Purpose.SEND, true).json();
    }

    /** Renders with or without stencils, which must make no difference but to the speed. */
    public Rendered render(Schema schema, Element<?> element, Purpose purpose, boolean usesStencils) {
        Markup<?> markup = element.toMarkup();
        List<Problem> problems = new ArrayList<>();
        Plan plan = schema.plan(markup, problems::add);
        if (purpose == Purpose.SPLIT) {
            problems.removeIf(SurfaceRenderer::isTooManyForOneMessage);
        }
        if (problems.isEmpty()) {
            Item.Element root = root(Part.items(plan.compiled(compiler), null, markup), purpose);
            PayloadBuffer out = new PayloadBuffer(purpose);
            ObjectWriter writer =
                    new ObjectWriter(out, new TextFieldWriter(out), usesStencils ? StencilMaker::make : null);
            String json = writer.writePayload(root);
            if (out.problems().isEmpty()) {
                return new Rendered(json, out.fastWrites);
            }
            problems = out.problems();
        }
        if (purpose == Purpose.SEND) {
            // resolve runs every rule, DryRun among them, so it throws the schema's problems and the writer's together.
            schema.resolve(markup);
        }
        throw new MarkupException(problems);
    }

    private static boolean isTooManyForOneMessage(Problem problem) {
        return problem.code().equals(SlackCodes.TOO_MANY_CHILDREN)
                && problem.message().startsWith("<message>");
    }

    private static Item.Element root(@Nullable Item content, Purpose purpose) {
        List<Item> roots = new ArrayList<>(1);
        for (Item item = content; item != null; item = item.next) {
            if (!(item instanceof Item.Text text && text.text.isBlank())) {
                roots.add(item);
            }
        }
        if (roots.size() == 1
                && roots.get(0) instanceof Item.Element root
                && (purpose == Purpose.SEND
                        ? root.form().isRoot
                        : root.form().tag().equals("message"))) {
            return root;
        }
        Item first = roots.isEmpty() ? null : roots.get(0);
        String found = first instanceof Item.Element element ? element.toString() : first == null ? "nothing" : "text";
        String wanted = purpose == Purpose.SEND
                ? "Slack takes one <message>, <modal> or <home>"
                : "this call takes one <message>";
        throw new MarkupException(new Problem(
                first instanceof Item.Element element ? element.tag.location : Location.UNKNOWN,
                SlackCodes.NOT_A_SURFACE,
                wanted + ", but this is " + found + (roots.size() > 1 ? " and " + (roots.size() - 1) + " more" : ""),
                purpose == Purpose.SEND ? "Put the content in one of those." : ""));
    }
}
