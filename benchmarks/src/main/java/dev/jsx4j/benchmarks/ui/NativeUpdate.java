package dev.jsx4j.benchmarks.ui;

import dev.jsx4j.benchmarks.Words;
import dev.jsx4j.nativeui.Mount;
import dev.jsx4j.nativeui.Native;
import java.awt.BorderLayout;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Changes the text of one row in 1,000: making the element, checking it, updating Swing and layout, but no painting. */
@State(Scope.Thread)
public class NativeUpdate {
    private final Random random = new Random(42);
    private final List<Rows.Row> rows = new ArrayList<>();
    private final JPanel panel = new JPanel(new BorderLayout());
    private final Mount mount;

    public NativeUpdate() {
        for (int id = 0; id < 1000; id++) {
            rows.add(new Rows.Row(id, Words.text(random, 4)));
        }
        panel.setSize(400, 600);
        mount = Native.mount(panel, new Rows(rows));
    }

    @Benchmark
    public void oneRowIn1000() throws InterruptedException, InvocationTargetException {
        int id = random.nextInt(rows.size());
        rows.set(id, new Rows.Row(id, Words.text(random, 4)));
        SwingUtilities.invokeAndWait(() -> {
            mount.update(new Rows(rows));
            // With no window, Swing does not lay out by itself.
            panel.doLayout();
            mount.component().doLayout();
        });
    }

    @TearDown
    public void close() {
        mount.close();
    }
}
