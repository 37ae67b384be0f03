package dev.jsx4j.internal.element;

import dev.jsx4j.Component;
import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.internal.Codes;
import dev.jsx4j.internal.Limits;
import dev.jsx4j.spi.Markup;

/** Calls a component's {@code render()}, and stops one that recurses without end. */
public final class Expansion {
    /** How many components are being rendered on this thread. An {@code int[]} keeps no class loader alive. */
    private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);

    private Expansion() {}

    public static <H> Markup<H> expand(Component<H> component) {
        return expand(component, Location.UNKNOWN);
    }

    static <H> Markup<H> expand(Component<H> component, Location location) {
        int[] depth = DEPTH.get();
        int outer = depth[0];
        if (outer > Limits.DEPTH) {
            throw endless(component, location);
        }
        depth[0] = outer + 1;
        try {
            Element<H> rendered = component.render();
            if (rendered == null) {
                throw returnedNull(component, location);
            }
            return rendered.toMarkup();
        } catch (StackOverflowError e) {
            // A small stack, or a method that calls itself, ends before the limit is reached. Only the outermost
            // component is sure to have room left to say so.
            if (outer > 0) {
                throw e;
            }
            throw overflowed(component, location, e);
        } finally {
            depth[0] = outer;
        }
    }

    private static MarkupException returnedNull(Component<?> component, Location location) {
        return new MarkupException(new Problem(
                location,
                Codes.NULL_COMPONENT,
                nameOf(component) + (component instanceof MethodComponent<?> ? "" : ".render") + "() returned null",
                "To render nothing, return <></>."));
    }

    private static MarkupException endless(Component<?> component, Location location) {
        return new MarkupException(new Problem(
                location,
                Codes.ENDLESS_COMPONENT,
                "the component " + nameOf(component) + " stands more than " + Limits.DEPTH + " components deep",
                "If it renders itself, give the recursion a case in which it stops."));
    }

    private static MarkupException overflowed(Component<?> component, Location location, StackOverflowError error) {
        String method = "a method";
        for (StackTraceElement frame : error.getStackTrace()) {
            if (!frame.getClassName().matches("(java|jdk|dev\\.jsx4j\\.(internal|runtime))\\..*|dev\\.jsx4j\\.\\w+")) {
                method = frame.toString();
                break;
            }
        }
        return new MarkupException(new Problem(
                location,
                Codes.ENDLESS_COMPONENT,
                "the component " + nameOf(component) + " ran out of stack in " + method,
                "If that calls itself, give the recursion a case in which it stops."));
    }

    private static String nameOf(Component<?> component) {
        if (component instanceof MethodComponent<?> method) {
            return method.tag();
        }
        String name = component.getClass().getSimpleName();
        return name.isEmpty() ? component.getClass().getName() : name;
    }
}
