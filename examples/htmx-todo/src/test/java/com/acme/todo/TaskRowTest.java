package com.acme.todo;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.jsx4j.html.Html;
import org.junit.jupiter.api.Test;

class TaskRowTest {
    @Test
    void aFinishedTaskIsTickedAndItsTitleStaysText() {
        String row = Html.string(new TaskRow(new Task(7, "<b>Milk</b>", true)));

        assertTrue(row.contains("<input type=\"checkbox\" checked hx-patch=\"/tasks/7\">"), row);
        assertTrue(row.contains("<s>&lt;b&gt;Milk&lt;/b&gt;</s>"), row);
    }
}
