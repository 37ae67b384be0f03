package dev.jsx4j.html.internal.render;

import static java.lang.invoke.MethodHandles.guardWithTest;
import static java.lang.invoke.MethodType.methodType;

import dev.jsx4j.spi.Markup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A program's constants and steps as method handles. The JVM compiles a busy handle with all that is bound to it as
 * constants, which gives a template the straight-line code that a code generator would have written.
 */
final class StraightLine {
    private static final MethodHandle WRITE_CONSTANT = method(PageBuffer.class, "write", void.class, Constant.class);
    private static final MethodHandle WRITE_STEP =
            method(Program.Step.class, "write", void.class, Markup.class, PageBuffer.class);
    private static final MethodHandle VALUE = method(ValueStep.class, "value", Object.class, Markup.class);
    private static final MethodHandle IS_INSTANCE = method(Class.class, "isInstance", boolean.class, Object.class);
    private static final MethodHandle IS_IN = method(NestedTemplate.class, "isIn", boolean.class, Markup.class);
    private static final MethodHandle RUN_PARTS =
            method(StraightLine.class, "runParts", void.class, Markup.class, PageBuffer.class);

    /** The JVM inlines only so much into one method, and what it leaves out runs slower than in a loop. */
    private static final int STEPS_PER_HANDLE = 8;

    /** Small templates in a handle's holes are written by that same handle, as long as it then has no more steps than this. */
    private static final int STEPS_WITH_NESTED = 12;

    private final MethodHandle[] parts;

    private StraightLine(MethodHandle[] parts) {
        this.parts = parts;
    }

    /**
     * Returns one handle for a whole program, to give to {@link #run}.
     *
     * @param sample markup that the program writes. The handle is quickest for the templates that fill its holes.
     */
    static MethodHandle of(Program program, Markup<?> sample) {
        Constant[] constants = program.constants;
        Program.Step[] steps = program.steps;
        MethodHandle[] handles = new MethodHandle[(steps.length - 1) / STEPS_PER_HANDLE + 1];
        for (int part = 0; part < handles.length; part++) {
            int start = steps.length * part / handles.length;
            int end = steps.length * (part + 1) / handles.length;
            List<MethodHandle> calls = new ArrayList<>();
            int room = STEPS_WITH_NESTED - (end - start);
            for (int i = start; i < end; i++) {
                add(constants[i], calls);
                NestedTemplate nested = NestedTemplate.in(steps[i], sample);
                if (nested != null && nested.program().steps.length <= room) {
                    room -= nested.program().steps.length;
                    calls.add(inline(nested, (Markup<?>)
                            Objects.requireNonNull(nested.step().value(sample))));
                } else {
                    calls.add(steps[i] instanceof ValueStep step ? byType(step) : WRITE_STEP.bindTo(steps[i]));
                }
            }
            if (end == steps.length) {
                add(constants[end], calls);
            }
            handles[part] = inOrder(calls);
        }
        return handles.length == 1 ? handles[0] : RUN_PARTS.bindTo(new StraightLine(handles));
    }

    static void run(MethodHandle program, Markup<?> markup, PageBuffer out) {
        try {
            program.invokeExact(markup, out);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException("No step throws a checked exception", e);
        }
    }

    /** The JVM takes no item of an array for a constant, and so compiles each part by itself. */
    void runParts(Markup<?> markup, PageBuffer out) {
        for (MethodHandle part : parts) {
            run(part, markup, out);
        }
    }

    private static void add(Constant constant, List<MethodHandle> calls) {
        if (constant.length() > 0) {
            MethodHandle write = MethodHandles.insertArguments(WRITE_CONSTANT, 1, constant);
            calls.add(MethodHandles.dropArguments(write, 0, Markup.class));
        }
    }

    /** {@link ValueStep#write} with type tests of its own, so that the JVM learns what this one hole holds. */
    private static MethodHandle byType(ValueStep step) {
        MethodHandle write = writer(step, "writeOther", Object.class);
        write = guardWithTest(IS_INSTANCE.bindTo(Number.class), writer(step, "writeNumber", Number.class), write);
        write = guardWithTest(IS_INSTANCE.bindTo(String.class), writer(step, "writeString", String.class), write);
        return MethodHandles.filterArguments(write, 0, VALUE.bindTo(step));
    }

    /** Writes a hole with no lookup and no call while it holds the expected template, and as usual otherwise. */
    private static MethodHandle inline(NestedTemplate nested, Markup<?> sample) {
        MethodHandle content = VALUE.bindTo(nested.step()).asType(methodType(Markup.class, Markup.class));
        return guardWithTest(
                IS_IN.bindTo(nested),
                MethodHandles.filterArguments(of(nested.program(), sample), 0, content),
                WRITE_STEP.bindTo(nested.step()));
    }

    private static MethodHandle writer(ValueStep step, String name, Class<?> type) {
        return method(step.getClass(), name, void.class, type, PageBuffer.class)
                .bindTo(step)
                .asType(methodType(void.class, Object.class, PageBuffer.class));
    }

    private static MethodHandle method(Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        try {
            return MethodHandles.lookup().findVirtual(owner, name, methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(owner.getName() + " has no method " + name, e);
        }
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
