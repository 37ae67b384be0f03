package dev.jsx4j.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** Hands out seeded inputs in turn, so that no call sees the data of the call before. */
public final class Rotation<T> {
    private final List<T> inputs;
    private int next;

    public Rotation(int count, Function<Random, T> make) {
        Random random = new Random(42);
        this.inputs = Stream.generate(() -> make.apply(random)).limit(count).toList();
    }

    public T next() {
        next = next + 1 == inputs.size() ? 0 : next + 1;
        return inputs.get(next);
    }
}
