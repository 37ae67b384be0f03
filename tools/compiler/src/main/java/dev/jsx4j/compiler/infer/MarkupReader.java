package dev.jsx4j.compiler.infer;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.jsx4j.compiler.emit.Emitted;
import dev.jsx4j.compiler.emit.Template;
import dev.jsx4j.compiler.summary.Formula;
import dev.jsx4j.compiler.summary.Formula.Known;
import dev.jsx4j.compiler.summary.Summary;
import dev.jsx4j.compiler.syntax.AttributeNode;
import dev.jsx4j.compiler.syntax.Child;
import dev.jsx4j.compiler.syntax.TagNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one markup expression: its tags and text from the syntax tree, and its holes from the Java that fills them. */
record MarkupReader(ContentReader reader) {
    /** A longer attribute value is no keyword that could decide where its element may stand. */
    private static final int MAX_LITERAL = 16;

    /** Reads the markup for which {@code call}, a {@code T0.fill(new Object[] {...})}, was generated. */
    Summary of(Emitted.Filling filling, TreePath call) {
        Map<Integer, TreePath> components = new HashMap<>();
        for (Tree argument : ((MethodInvocationTree) call.getLeaf()).getArguments()) {
            if (argument instanceof NewArrayTree array) {
                List<TreePath> values = JavaCalls.children(new TreePath(call, array), array.getInitializers());
                for (int i = 0; i < Math.min(values.size(), filling.slots().size()); i++) {
                    if (filling.slots().get(i) instanceof Template.Component component) {
                        components.put(component.call().start(), values.get(i));
                    }
                }
            }
        }
        return row(filling.content(), components);
    }

    private Summary row(List<Child> content, Map<Integer, TreePath> components) {
        List<Summary> pieces = new ArrayList<>();
        for (Child child : TagNode.dissolved(content)) {
            String text = child.literalText();
            if (text != null) {
                // The words themselves do not matter, and would only make the jar larger.
                Formula kind = new Known(text.isBlank() ? text : "text");
                pieces.add(new Summary.Text(kind, reader.file.locationAt(child.start())));
            } else if (child instanceof TagNode tag) {
                pieces.add(tag.isComponent() ? component(components.get(tag.start())) : hostTag(tag, components));
            } else {
                TreePath hole = reader.file.typed.pathOf(((Child.Hole) child).code());
                pieces.add(hole == null ? Summary.UNKNOWN : reader.of(hole));
            }
        }
        return Summary.row(pieces);
    }

    private Summary component(@Nullable TreePath call) {
        // A tag that names no component is emitted as a choice between two nulls.
        return call == null || JavaCalls.origin(call, reader.file).getLeaf() instanceof ConditionalExpressionTree
                ? Summary.UNKNOWN
                : reader.of(call);
    }

    private Summary hostTag(TagNode tag, Map<Integer, TreePath> components) {
        Map<String, Formula> attributes = new LinkedHashMap<>();
        for (AttributeNode attribute : tag.attributes()) {
            Object literal = attribute.code().literal();
            boolean isShort =
                    literal instanceof Boolean || (literal instanceof String text && text.length() <= MAX_LITERAL);
            attributes.put(
                    attribute instanceof AttributeNode.Named named ? named.name() : "*",
                    literal != null && isShort ? new Known(literal) : Known.UNKNOWN);
        }
        Summary content = row(tag.children(), components);
        return new Summary.HostTag(
                tag.name(), attributes, tag.allowedCodes(), content, reader.file.locationAt(tag.nameStart()));
    }
}
