/** ArchUnit rules that keep hosts apart. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("requires-transitive-automatic") // The rules are ArchUnit types, and its jar has only a module name.
module dev.jsx4j.archunit {
    requires dev.jsx4j;
    requires org.objectweb.asm;
    requires transitive com.tngtech.archunit;

    exports dev.jsx4j.archunit;

    uses dev.jsx4j.spi.HostProvider;
}
