package dev.jsx4j.benchmarks.ui;

import dev.jsx4j.nativeui.Mount;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JScrollBar;

/** Pages through all 100,000 rows of a {@code <flatList>}, and prints the heap that is in use along the way. */
public final class LongListMemory {
    private static final int PAGES_BETWEEN_LINES = 1_000;

    private LongListMemory() {}

    public static void main(String[] arguments) {
        try (Mount mount = onEventThread(() -> LongList.mount(Inbox.rows(100_000)))) {
            JScrollBar bar =
                    onEventThread(() -> barsIn(mount.component()).findFirst().orElseThrow());
            int pages = 0;
            while (onEventThread(() -> pageDown(bar))) {
                if (++pages % PAGES_BETWEEN_LINES == 1) {
                    printHeap(pages);
                }
            }
            printHeap(pages);
        }
    }

    private static boolean pageDown(JScrollBar bar) {
        int before = bar.getValue();
        bar.setValue(before + bar.getVisibleAmount());
        return bar.getValue() != before;
    }

    private static void printHeap(int pages) {
        System.gc();
        long used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        System.out.printf(Locale.ROOT, "page %5d: %.1f MB of heap in use%n", pages, used / 1e6);
    }

    private static Stream<JScrollBar> barsIn(Component component) {
        if (component instanceof JScrollBar bar) {
            return Stream.of(bar);
        }
        return component instanceof Container container
                ? Stream.of(container.getComponents()).flatMap(LongListMemory::barsIn)
                : Stream.empty();
    }

    private static <T> T onEventThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, EventQueue::invokeLater).join();
    }
}
