package com.example.todo;

import com.example.todo.Todos.Task;
import dev.jsx4j.nativeui.Mount;
import dev.jsx4j.nativeui.Native;
import java.awt.EventQueue;
import java.util.List;
import java.util.function.UnaryOperator;

/** Holds the state, and shows it again after each change. It runs on Swing's event thread, as handlers do. */
public final class TodoApp {
    static final List<Task> FIRST_TASKS = List.of(
            new Task(1, "Book the train to Lisbon", false),
            new Task(2, "Water the tomatoes", true),
            new Task(3, "Ask the library whether the atlas of old harbours has come back", false),
            new Task(4, "Sharpen the bread knife", true),
            new Task(5, "Write to the piano tuner", false),
            new Task(6, "Pump up the bicycle tyres", true),
            new Task(7, "Find a frame for the map", false),
            new Task(8, "Bake something with plums", false),
            new Task(9, "Return the ladder", false));

    final Mount window;
    private Todos todos = Todos.of(FIRST_TASKS);

    TodoApp() {
        window = Native.window("To do", 440, 640, new TodoScreen(todos, this::change));
    }

    public static void main(String[] arguments) {
        EventQueue.invokeLater(TodoApp::new);
    }

    private void change(UnaryOperator<Todos> change) {
        todos = change.apply(todos);
        window.update(new TodoScreen(todos, this::change));
    }
}
