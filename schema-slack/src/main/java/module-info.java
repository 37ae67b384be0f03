/** Slack messages, modals and home tabs. */
@org.jspecify.annotations.NullMarked
module dev.jsx4j.slack {
    requires transitive dev.jsx4j;

    exports dev.jsx4j.slack;

    provides dev.jsx4j.spi.HostProvider with
            dev.jsx4j.slack.internal.SlackProvider;
}
