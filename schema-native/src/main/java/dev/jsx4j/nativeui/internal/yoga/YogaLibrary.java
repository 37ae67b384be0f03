package dev.jsx4j.nativeui.internal.yoga;

import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.nativeui.internal.limits.NativeCodes;
import org.lwjgl.system.Configuration;
import org.lwjgl.util.yoga.Yoga;

/** Loads Yoga's native library, which happens when the first node is made. */
final class YogaLibrary {
    static {
        // From Java 25 on, LWJGL's default way to native memory has the JVM print warnings.
        if (Runtime.version().feature() >= 25 && Configuration.MEMORY_BACKEND.get() == null) {
            Configuration.MEMORY_BACKEND.set("ffm");
        }
    }

    private YogaLibrary() {}

    static long newNode() {
        try {
            return Yoga.YGNodeNew();
        } catch (LinkageError e) {
            MarkupException refusal = new MarkupException(new Problem(
                    Location.UNKNOWN,
                    NativeCodes.NO_YOGA,
                    "Yoga's native library cannot be loaded on " + System.getProperty("os.name") + " "
                            + System.getProperty("os.arch"),
                    "Put the natives jars of lwjgl and lwjgl-yoga for this platform on the classpath."));
            refusal.initCause(e);
            throw refusal;
        }
    }
}
