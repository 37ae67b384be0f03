package dev.jsx4j.benchmarks.ui;

import dev.jsx4j.nativeui.Mount;
import dev.jsx4j.nativeui.Native;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import javax.swing.JPanel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Mounts a {@code <flatList>} in 400 by 600 pixels and closes it: copying the items, the rows, layout, no painting. */
@State(Scope.Thread)
public class LongList {
    private final List<Rows.Row> few = Inbox.rows(100);
    private final List<Rows.Row> many = Inbox.rows(100_000);

    @Benchmark
    public void mount100() throws InterruptedException, InvocationTargetException {
        EventQueue.invokeAndWait(() -> mount(few).close());
    }

    @Benchmark
    public void mount100000() throws InterruptedException, InvocationTargetException {
        EventQueue.invokeAndWait(() -> mount(many).close());
    }

    static Mount mount(List<Rows.Row> rows) {
        JPanel panel = new JPanel(new BorderLayout());
        panel.setSize(400, 600);
        Mount mount = Native.mount(panel, new Inbox(rows));
        // With no window, Swing does not lay out by itself.
        mount.component().setSize(panel.getSize());
        mount.component().doLayout();
        return mount;
    }
}
