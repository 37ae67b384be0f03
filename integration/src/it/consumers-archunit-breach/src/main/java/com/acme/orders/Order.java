package com.acme.orders;

import dev.jsx4j.html.Tags;

public class Order {
    public Object badge() {
        return Tags.span();
    }
}
