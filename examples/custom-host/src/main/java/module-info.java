@org.jspecify.annotations.NullMarked
module com.acme.terminal {
    requires transitive dev.jsx4j;

    exports com.acme.terminal;

    provides dev.jsx4j.spi.HostProvider with
            com.acme.terminal.TerminalProvider;
}
