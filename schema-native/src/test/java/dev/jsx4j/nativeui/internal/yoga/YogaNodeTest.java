package dev.jsx4j.nativeui.internal.yoga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jsx4j.nativeui.internal.screen.EventThread;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Each misuse here would abort the JVM if it reached Yoga. */
class YogaNodeTest {
    @Test
    void aNodeIsMeasuredOrHasChildren() {
        EventThread.run(() -> {
            YogaNode parent = new YogaNode();
            YogaNode leaf = new YogaNode();
            YogaNode other = new YogaNode();
            leaf.measureWith((width, height) -> new Size(1, 1));
            parent.setChildren(List.of(leaf));

            assertThatThrownBy(() -> leaf.setChildren(List.of(other)))
                    .hasMessage("A measured node cannot have children");
            assertThatThrownBy(() -> parent.measureWith((width, height) -> new Size(1, 1)))
                    .hasMessage("A node with children cannot be measured");
            assertThatThrownBy(parent::remeasure).hasMessage("Only a measured node can be measured again");
            List.of(parent, leaf, other).forEach(YogaNode::free);
            assertThatThrownBy(parent::free).hasMessage("The node has been freed");
        });
    }

    @Test
    void whatAMeasurerThrowsReachesTheCaller() {
        EventThread.run(() -> {
            YogaNode leaf = new YogaNode();
            leaf.measureWith((width, height) -> {
                throw new ArithmeticException("no size");
            });

            assertThatThrownBy(() -> leaf.layOut(Size.UNBOUNDED)).hasRootCauseMessage("no size");
            leaf.free();
        });
    }

    @Test
    void aLayoutThatDoesNotEndIsGivenUpAndItsNodesAreLeftAlone() {
        CompletableFuture<Size> answer = new CompletableFuture<>();
        EventThread.run(() -> {
            YogaNode leaf = new YogaNode();
            leaf.measureWith((width, height) -> answer.join());
            assertThatThrownBy(() -> leaf.layOut(Size.UNBOUNDED, Duration.ofSeconds(0)))
                    .hasMessage(
                            "layout did not end within 0 seconds [layout-timeout]\n  Nest less deeply, or give the nested boxes fixed sizes.");
            int live = YogaNode.liveCount();
            leaf.free();
            assertThat(YogaNode.liveCount()).isEqualTo(live);
        });
        answer.complete(new Size(1, 1));
    }
}
