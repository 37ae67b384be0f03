package dev.jsx4j.internal.json;

import dev.jsx4j.Location;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An unmodifiable JSON object that knows where it and its keys stand. */
public final class JsonObject extends AbstractMap<String, @Nullable Object> {
    private final @Nullable AsciiJson unread;

    /** These two are {@code null} until {@link #unread} is read. A race only reads it twice. */
    private volatile @Nullable Map<String, @Nullable Object> members;

    private @Nullable Positions positions;

    JsonObject(Positions positions) {
        this.unread = null;
        this.positions = positions;
        this.members = new LinkedHashMap<>(4);
    }

    /** Makes an object that is read on first use, by a reader that stands at its start. */
    JsonObject(AsciiJson unread) {
        this.unread = unread;
    }

    public Location location() {
        return positions().start();
    }

    /** Returns where a key stands, or else where the object does. It takes linear time, so call it for a problem. */
    public Location location(String key) {
        int index = 0;
        for (String known : members().keySet()) {
            if (known.equals(key)) {
                return location(index);
            }
            index++;
        }
        return location();
    }

    /** Returns where the key at an index stands. */
    public Location location(int index) {
        return positions().member(index);
    }

    void add(String key, @Nullable Object value) {
        members().put(key, value);
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return members().get(key);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return members().containsKey(key);
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return Collections.<String, @Nullable Object>unmodifiableMap(members()).entrySet();
    }

    private Positions positions() {
        members();
        return Objects.requireNonNull(positions);
    }

    private Map<String, @Nullable Object> members() {
        Map<String, @Nullable Object> known = members;
        if (known == null) {
            JsonObject read = (JsonObject) Objects.requireNonNull(unread).readPart();
            positions = read.positions;
            members = known = read.members();
        }
        return known;
    }
}
