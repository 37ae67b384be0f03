package dev.jsx4j.nativeui.internal.yoga;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.lwjgl.util.yoga.YGBaselineFunc;
import org.lwjgl.util.yoga.YGBaselineFuncI;
import org.lwjgl.util.yoga.YGMeasureFunc;
import org.lwjgl.util.yoga.YGMeasureFuncI;
import org.lwjgl.util.yoga.YGSize;
import org.lwjgl.util.yoga.Yoga;

/**
 * The functions that Yoga calls to measure a leaf and to find its baseline. All nodes share one of each, which lives as
 * long as the JVM and looks up the {@link Measurer} of the node.
 */
final class Callbacks {
    private static final Map<Long, Measurer> MEASURERS = new ConcurrentHashMap<>();
    /** Answers for the nodes of a layout that timed out, which Yoga may still be working on. */
    private static final Measurer FORGOTTEN = (maxWidth, maxHeight) -> new Size(0, 0);

    private static final YGMeasureFuncI MEASURE = YGMeasureFunc.create(Callbacks::measure);
    private static final YGBaselineFuncI BASELINE = YGBaselineFunc.create(Callbacks::baseline);

    /** An exception cannot pass through Yoga's frames, so it waits here until Yoga returns. */
    private static final AtomicReference<@Nullable Throwable> FAILURE = new AtomicReference<>();

    private Callbacks() {}

    static void register(long node, Measurer measurer) {
        MEASURERS.put(node, measurer);
        Yoga.YGNodeSetMeasureFunc(node, MEASURE);
        Yoga.YGNodeSetBaselineFunc(node, BASELINE);
    }

    static void forget(long node) {
        MEASURERS.remove(node);
    }

    static void rethrowFailure() {
        Throwable thrown = FAILURE.getAndSet(null);
        if (thrown != null) {
            throw new IllegalStateException("Content could not be measured", thrown);
        }
    }

    private static void measure(long node, float width, int widthMode, float height, int heightMode, YGSize result) {
        try {
            Size size =
                    MEASURERS.getOrDefault(node, FORGOTTEN).measure(room(width, widthMode), room(height, heightMode));
            result.set(size.width(), size.height());
        } catch (RuntimeException | Error e) {
            FAILURE.set(e);
            result.set(0, 0);
        }
    }

    private static float room(float length, int mode) {
        return mode == Yoga.YGMeasureModeUndefined || Float.isNaN(length)
                ? Float.POSITIVE_INFINITY
                : Math.max(0, length);
    }

    /** Yoga aborts the JVM if this returns {@code NaN}. */
    private static float baseline(long node, float width, float height) {
        float top =
                Yoga.YGNodeLayoutGetBorder(node, Yoga.YGEdgeTop) + Yoga.YGNodeLayoutGetPadding(node, Yoga.YGEdgeTop);
        float baseline = top + MEASURERS.getOrDefault(node, FORGOTTEN).baseline();
        return !Float.isNaN(baseline) ? baseline : Float.isNaN(height) ? 0 : height;
    }
}
