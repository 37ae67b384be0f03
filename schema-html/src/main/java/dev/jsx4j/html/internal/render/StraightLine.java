package dev.jsx4j.html.internal.render;

import static java.lang.invoke.MethodType.methodType;

import dev.jsx4j.spi.Markup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;

/**
 * A program's constants and steps as one method handle. The JVM compiles a busy handle with all that is bound to it as
 * constants, which gives a template the straight-line code that a code generator would have written.
 */
final class StraightLine {
    private static final MethodHandle WRITE_STEP;
    private static final MethodHandle WRITE_CONSTANT;

    static {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        MethodType write = methodType(void.class, Markup.class, Output.class);
        try {
            WRITE_STEP = lookup.findVirtual(Program.Step.class, "write", write);
            WRITE_CONSTANT =
                    lookup.findStatic(StraightLine.class, "writeConstant", write.insertParameterTypes(0, byte[].class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A method of this package is missing", e);
        }
    }

    private final MethodHandle handle;

    StraightLine(byte[][] constants, Program.Step[] steps) {
        List<MethodHandle> calls = new ArrayList<>();
        for (int i = 0; i < constants.length; i++) {
            if (constants[i].length > 0) {
                calls.add(WRITE_CONSTANT.bindTo(constants[i]));
            }
            if (i < steps.length) {
                calls.add(WRITE_STEP.bindTo(steps[i]));
            }
        }
        this.handle = inOrder(calls);
    }

    void run(Markup<?> markup, Output out) {
        try {
            handle.invokeExact(markup, out);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException("No step throws a checked exception", e);
        }
    }

    static void writeConstant(byte[] constant, Markup<?> markup, Output out) {
        out.write(constant);
    }

    /** Joins the calls as a balanced tree, since the JVM inlines only so deep. */
    private static MethodHandle inOrder(List<MethodHandle> calls) {
        int half = calls.size() / 2;
        return half == 0
                ? calls.get(0)
                : MethodHandles.foldArguments(
                        inOrder(calls.subList(half, calls.size())), inOrder(calls.subList(0, half)));
    }
}
