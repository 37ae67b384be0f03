package dev.jsx4j.nativeui.internal.yoga;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.nativeui.internal.limits.NativeCodes;
import dev.jsx4j.nativeui.internal.limits.NativeLimits;
import dev.jsx4j.nativeui.internal.style.Attributes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.util.yoga.Yoga;

/**
 * A node in Yoga's native memory, for Swing's event thread only. Yoga answers misuse by aborting the JVM, so this class
 * is the only way to it, and throws first.
 */
public final class YogaNode {

    private static int liveCount;

    private long handle = YogaLibrary.newNode();
    private final List<YogaNode> children = new ArrayList<>(0);
    private @Nullable YogaNode parent;
    private boolean measured;
    private boolean dissolved;
    private boolean abandoned;

    public YogaNode() {
        liveCount++;
    }

    /** Returns the number of nodes that have been made and not freed. */
    public static int liveCount() {
        return liveCount;
    }

    /** Makes this a leaf whose content has a size of its own. */
    public void measureWith(Measurer measurer) {
        require(children.isEmpty(), "A node with children cannot be measured");
        measured = true;
        Callbacks.register(handle(), measurer);
    }

    /** Says that the measurer would now give another answer. */
    public void remeasure() {
        require(measured, "Only a measured node can be measured again");
        Yoga.YGNodeMarkDirty(handle());
    }

    /** Replaces the whole style. If that changes nothing, the layout stays valid. */
    public void setStyle(Attributes style, Conformance conformance) {
        YogaLibrary.configure(handle(), conformance);
        boolean dissolves = style.is("display", "contents");
        // Yoga notes which children have display: contents only as they are inserted and removed.
        YogaNode owner = dissolves == dissolved ? null : parent;
        if (owner != null) {
            Yoga.YGNodeRemoveChild(owner.handle(), handle());
        }
        long blank = Yoga.YGNodeNew();
        try {
            YogaStyle.apply(style, blank);
            Yoga.YGNodeCopyStyle(handle(), blank);
        } finally {
            Yoga.YGNodeFree(blank);
        }
        if (owner != null) {
            Yoga.YGNodeInsertChild(owner.handle(), handle(), owner.children.indexOf(this));
        }
        dissolved = dissolves;
    }

    /** Sets the children. Those that stay in order keep the layout that Yoga has cached for them. */
    public void setChildren(List<YogaNode> wanted) {
        require(!measured || wanted.isEmpty(), "A measured node cannot have children");
        Set<YogaNode> staying = new HashSet<>(wanted);
        for (int i = children.size() - 1; i >= 0; i--) {
            if (!staying.contains(children.get(i))) {
                children.get(i).detach();
            }
        }
        for (int i = 0; i < wanted.size(); i++) {
            YogaNode child = wanted.get(i);
            if (i == children.size() || children.get(i) != child) {
                child.detach();
                Yoga.YGNodeInsertChild(handle(), child.handle(), i);
                children.add(i, child);
                child.parent = this;
            }
        }
    }

    /** Lays out the tree below this root, and returns the room that it takes with its margins. */
    public Size layOut(Size room) {
        return layOut(room, NativeLimits.LAYOUT_TIME);
    }

    Size layOut(Size room, Duration patience) {
        long root = handle();
        if (!LayoutThread.finishes(
                () -> Yoga.YGNodeCalculateLayout(root, room.width(), room.height(), Yoga.YGDirectionLTR), patience)) {
            abandon();
            throw new MarkupException(new Problem(
                    Location.UNKNOWN,
                    NativeCodes.LAYOUT_TIMEOUT,
                    "layout did not end within " + patience.toSeconds() + " seconds",
                    "Nest less deeply, or give the nested boxes fixed sizes."));
        }
        Callbacks.rethrowFailure();
        Box box = box();
        Edges margin = edges(Yoga::YGNodeLayoutGetMargin);
        return new Size(
                Math.max(0, margin.left() + box.width() + margin.right()),
                Math.max(0, margin.top() + box.height() + margin.bottom()));
    }

    /** Returns whether Yoga has laid out this node since the last call, and so whether its box may have changed. */
    public boolean takeNewLayout() {
        boolean visited = Yoga.YGNodeGetHasNewLayout(handle());
        if (visited) {
            Yoga.YGNodeSetHasNewLayout(handle, false);
        }
        return visited;
    }

    public Box box() {
        return new Box(
                pixels(Yoga.YGNodeLayoutGetLeft(handle())),
                pixels(Yoga.YGNodeLayoutGetTop(handle)),
                pixels(Yoga.YGNodeLayoutGetWidth(handle)),
                pixels(Yoga.YGNodeLayoutGetHeight(handle)),
                edges(Yoga::YGNodeLayoutGetBorder),
                edges(Yoga::YGNodeLayoutGetPadding),
                Yoga.YGNodeLayoutGetDirection(handle) == Yoga.YGDirectionRTL);
    }

    /** Frees this node. Its children become roots. */
    public void free() {
        if (abandoned) {
            return;
        }
        detach();
        children.forEach(child -> child.parent = null);
        children.clear();
        if (measured) {
            Callbacks.forget(handle());
        }
        Yoga.YGNodeFree(handle());
        handle = 0;
        liveCount--;
    }

    /** Gives up these nodes without freeing them, because a layout that timed out is still reading them. */
    private void abandon() {
        Callbacks.forget(handle);
        abandoned = true;
        handle = 0;
        children.forEach(YogaNode::abandon);
    }

    private void detach() {
        if (parent != null) {
            Yoga.YGNodeRemoveChild(parent.handle(), handle());
            parent.children.remove(this);
            parent = null;
        }
    }

    private interface EdgeGetter {
        float get(long node, int edge);
    }

    private Edges edges(EdgeGetter getter) {
        return new Edges(
                getter.get(handle, Yoga.YGEdgeTop),
                getter.get(handle, Yoga.YGEdgeRight),
                getter.get(handle, Yoga.YGEdgeBottom),
                getter.get(handle, Yoga.YGEdgeLeft));
    }

    private static int pixels(float length) {
        return Math.max(-NativeLimits.EXTENT, Math.min(NativeLimits.EXTENT, Math.round(length)));
    }

    private long handle() {
        require(handle != 0, "The node has been freed");
        return handle;
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalStateException(otherwise);
        }
    }
}
