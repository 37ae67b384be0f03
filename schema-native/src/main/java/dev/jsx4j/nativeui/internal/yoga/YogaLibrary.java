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

    /** Sets the mode that a node is laid out in. If that changes, Yoga forgets the node's layout. */
    static void configure(long node, Conformance conformance) {
        Yoga.YGNodeSetConfig(node, conformance == Conformance.STRICT ? Configs.STRICT : Configs.COMPATIBILITY);
    }

    static long newNode() {
        try {
            return Yoga.YGNodeNewWithConfig(Configs.STRICT);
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

    /** Yoga's settings for each mode. All nodes share them, and they live as long as the JVM. */
    private static final class Configs {
        static final long STRICT = withErrata(Yoga.YGErrataNone);
        static final long COMPATIBILITY = withErrata(Yoga.YGErrataAll);

        private static long withErrata(int errata) {
            long config = Yoga.YGConfigNew();
            Yoga.YGConfigSetErrata(config, errata);
            // Without this, a box keeps the flexBasis of its first layout, and flexBasis="50%" ignores a resize.
            Yoga.YGConfigSetExperimentalFeatureEnabled(config, Yoga.YGExperimentalFeatureWebFlexBasis, true);
            return config;
        }
    }
}
