package com.acme.report;

import com.acme.terminal.Terminal;
import dev.jsx4j.Element;
import dev.jsx4j.testkit.HostContract;
import java.util.List;

class TerminalContractTest extends HostContract<Terminal> {
    TerminalContractTest() {
        super(Terminal.class);
    }

    @Override
    protected Element<Terminal> sample(String text) {
        return new BuildReport(text, 3, List.of(text));
    }
}
