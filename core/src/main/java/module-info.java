/** Elements, schemas and checking, for any host. */
@org.jspecify.annotations.NullMarked
module dev.jsx4j {
    requires transitive org.jspecify;
    requires com.networknt.schema;
    requires tools.jackson.core;
    requires tools.jackson.databind;

    exports dev.jsx4j;
    exports dev.jsx4j.runtime;
    exports dev.jsx4j.spi;

    uses dev.jsx4j.spi.HostProvider;
}
