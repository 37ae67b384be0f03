module app {
    requires dev.jsx4j.html;
    requires dev.jsx4j.slack;
}
