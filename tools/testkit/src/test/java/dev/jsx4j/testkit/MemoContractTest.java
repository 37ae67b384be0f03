package dev.jsx4j.testkit;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import java.util.Map;

class MemoContractTest extends HostContract<Memo> {
    MemoContractTest() {
        super(Memo.class);
    }

    @Override
    protected Element<Memo> sample(String text) {
        return Elements.create(Memo.class, "memo", Map.of(), Elements.create(Memo.class, "para", Map.of(), text));
    }
}
