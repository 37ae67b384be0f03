/** A desktop UI with React Native's elements, laid out by Yoga and drawn with Swing. */
module dev.jsx4j.nativeui {
    requires transitive dev.jsx4j;
    requires transitive java.desktop;
    requires java.management;
    requires org.lwjgl.yoga;

    exports dev.jsx4j.nativeui;

    provides dev.jsx4j.spi.HostProvider with
            dev.jsx4j.nativeui.internal.NativeProvider;
}
