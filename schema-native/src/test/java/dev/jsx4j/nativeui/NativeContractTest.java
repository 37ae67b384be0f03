package dev.jsx4j.nativeui;

import dev.jsx4j.Element;
import dev.jsx4j.testkit.HostContract;

class NativeContractTest extends HostContract<Native> {
    NativeContractTest() {
        super(Native.class);
    }

    @Override
    protected Element<Native> sample(String text) {
        return Tags.view()
                .padding(8)
                .with(Tags.text().fontSize(18).with(text), Tags.switch_().value(true), Tags.button("Go"));
    }
}
