package dev.jsx4j.nativeui.internal.yoga;

import dev.jsx4j.nativeui.internal.limits.NativeLimits;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.lwjgl.util.yoga.Yoga;

/**
 * Finds out whether Yoga would take exponential time over a deep tree, without giving it the whole tree.
 *
 * <p>Counting boxes cannot tell. Rows and columns in turn, each with a text beside it, double the time every two levels
 * with no other attribute, while 100 nested boxes of {@code width="100%"} take no time. So this lays out a copy that is
 * cut off after a few levels, then one with a few more, and stops as soon as one is slow. Each step is small enough
 * that its copy cannot take much longer than the time allowed.
 */
public final class TrialLayout {
    /** A tree with no more levels than this is always quick, and needs no trial. */
    public static final int SAFE_LEVELS = 12;

    /** The most that one more level multiplies the time by: Yoga measures a child twice, and then lays it out. */
    private static final double GROWTH_A_LEVEL = 3;

    /** A wide tree may take this much longer for each box, so that only depth makes a tree too slow. */
    private static final long NANOS_A_BOX = 100_000;

    private static final float CHARACTER_WIDTH = 7;
    private static final float LINE_HEIGHT = 17;

    private final List<Long> nodes = new ArrayList<>();

    private TrialLayout() {}

    /** Returns whether Yoga lays out a tree in about {@link NativeLimits#TRIAL_TIME} or less. Any thread may ask. */
    public static boolean isQuick(TrialBox root, Size room) {
        long allowed = NativeLimits.TRIAL_TIME.toNanos() + NANOS_A_BOX * root.boxes();
        int levels = SAFE_LEVELS;
        while (true) {
            long taken = nanosFor(root, levels, room);
            if (taken > allowed) {
                return false;
            }
            int safeSteps = (int) (Math.log((double) allowed / taken) / Math.log(GROWTH_A_LEVEL));
            if (levels + safeSteps >= root.levels()) {
                return true;
            }
            levels += Math.max(1, safeSteps);
        }
    }

    private static long nanosFor(TrialBox root, int levels, Size room) {
        AtomicLong taken = new AtomicLong(Long.MAX_VALUE);
        LayoutThread.finishes(() -> taken.set(new TrialLayout().run(root, levels, room)), NativeLimits.LAYOUT_TIME);
        return taken.get();
    }

    private long run(TrialBox root, int levels, Size room) {
        try {
            long node = copy(root, levels);
            long start = threadTime();
            Yoga.YGNodeCalculateLayout(node, room.width(), room.height(), Yoga.YGDirectionLTR);
            // A clock that ticks rarely, as that of Windows does, can read 0 for some milliseconds.
            long taken = threadTime() - start;
            return taken > 0 ? taken : TimeUnit.MILLISECONDS.toNanos(16);
        } finally {
            for (long node : nodes) {
                Callbacks.forget(node);
                Yoga.YGNodeFree(node);
            }
        }
    }

    /** Makes the nodes of a sketch. On the last level, a box gives way to the leaf at the end of its longest path. */
    private long copy(TrialBox whole, int levels) {
        TrialBox sketch = levels == 1 ? whole.deepestLeaf() : whole;
        long node = YogaLibrary.newNode();
        nodes.add(node);
        YogaLibrary.configure(node, sketch.conformance());
        YogaStyle.apply(sketch.style(), node);
        if (sketch.characters() > 0) {
            float length = sketch.characters() * CHARACTER_WIDTH;
            Callbacks.register(node, (maxWidth, maxHeight) -> {
                float width = Math.min(length, maxWidth);
                return new Size(width, LINE_HEIGHT * (float) Math.ceil(length / Math.max(CHARACTER_WIDTH, width)));
            });
        }
        for (int i = 0; i < sketch.children().size(); i++) {
            Yoga.YGNodeInsertChild(node, copy(sketch.children().get(i), levels - 1), i);
        }
        return node;
    }

    /** Returns the processor time of this thread where the JVM knows it, since a busy machine must not count. */
    private static long threadTime() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return threads.isCurrentThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled()
                ? threads.getCurrentThreadCpuTime()
                : System.nanoTime();
    }
}
