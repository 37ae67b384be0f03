package dev.jsx4j.slack.internal.write;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.slack.internal.Codes;
import dev.jsx4j.slack.internal.form.Forms;
import dev.jsx4j.spi.Markup;
import dev.jsx4j.spi.Plan;
import dev.jsx4j.spi.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a message, a modal or a home tab, and returns its JSON. Thread-safe. */
public final class Renderer {
    private final PlanCompiler compiler;

    public Renderer(Forms forms) {
        this.compiler = new PlanCompiler(forms);
    }

    public String json(Schema schema, Element<?> element) {
        Markup<?> markup = element.toMarkup();
        List<Problem> problems = new ArrayList<>();
        Plan plan = schema.plan(markup, problems::add);
        if (problems.isEmpty()) {
            Output output = new Output(null);
            String json = output.write(surface(Part.items(plan.compiled(compiler), null, markup)));
            problems = output.problems();
            if (problems.isEmpty()) {
                return json;
            }
        }
        // The slow way runs every rule, so its exception has the schema's problems and the writer's together.
        schema.resolve(markup);
        throw new MarkupException(problems);
    }

    private static Item.Element surface(@Nullable Item content) {
        List<Item> roots = new ArrayList<>(1);
        for (Item item = content; item != null; item = item.next) {
            if (!(item instanceof Item.Text text && text.text.isBlank())) {
                roots.add(item);
            }
        }
        if (roots.size() == 1 && roots.get(0) instanceof Item.Element root && root.form().maxBlocks > 0) {
            return root;
        }
        Item first = roots.isEmpty() ? null : roots.get(0);
        String found = first instanceof Item.Element element ? element.toString() : first == null ? "nothing" : "text";
        throw new MarkupException(new Problem(
                first instanceof Item.Element element ? element.tag.location : Location.UNKNOWN,
                Codes.NOT_A_SURFACE,
                "Slack takes one <message>, <modal> or <home>, but this is " + found
                        + (roots.size() > 1 ? " and " + (roots.size() - 1) + " more" : ""),
                "Put the content in one of those."));
    }
}
