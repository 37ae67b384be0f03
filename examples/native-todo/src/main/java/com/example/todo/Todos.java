package com.example.todo;

import java.util.List;
import java.util.stream.Stream;

/** All that the app knows. Each change gives a new value. */
public record Todos(List<Task> tasks, String draft, boolean hidingDone, boolean confirmingClear) {
    public record Task(int id, String title, boolean done) {}

    public static Todos of(List<Task> tasks) {
        return new Todos(tasks, "", false, false);
    }

    public List<Task> shown() {
        return tasks.stream().filter(task -> !(hidingDone && task.done())).toList();
    }

    public int doneCount() {
        return (int) tasks.stream().filter(Task::done).count();
    }

    public Todos withDraft(String text) {
        return new Todos(tasks, text, hidingDone, confirmingClear);
    }

    public Todos withHidingDone(boolean hiding) {
        return new Todos(tasks, draft, hiding, confirmingClear);
    }

    public Todos withConfirmingClear(boolean confirming) {
        return new Todos(tasks, draft, hidingDone, confirming);
    }

    public Todos addDraft() {
        if (draft.isBlank()) {
            return this;
        }
        int id = tasks.stream().mapToInt(Task::id).max().orElse(0) + 1;
        return withTasks(Stream.concat(Stream.of(new Task(id, draft.strip(), false)), tasks.stream()))
                .withDraft("");
    }

    public Todos toggle(int id) {
        return withTasks(tasks.stream().map(task -> task.id() == id ? new Task(id, task.title(), !task.done()) : task));
    }

    public Todos delete(int id) {
        return withTasks(tasks.stream().filter(task -> task.id() != id));
    }

    public Todos clearDone() {
        return withTasks(tasks.stream().filter(task -> !task.done())).withConfirmingClear(false);
    }

    private Todos withTasks(Stream<Task> changed) {
        return new Todos(changed.toList(), draft, hidingDone, confirmingClear);
    }
}
