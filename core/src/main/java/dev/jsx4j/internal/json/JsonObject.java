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
    /** A reader that stands at this object's start, or {@code null} if the object was read with its positions. */
    final @Nullable AsciiJson source;

    /** These two are {@code null} until they are read from {@link #source}. A race only reads them twice. */
    private volatile @Nullable Map<String, @Nullable Object> members;

    private volatile @Nullable Positions positions;

    JsonObject(Positions positions) {
        this.source = null;
        this.positions = positions;
        this.members = new LinkedHashMap<>(4);
    }

    /** @param members {@code null} to read them on first use */
    JsonObject(AsciiJson source, @Nullable Map<String, @Nullable Object> members) {
        this.source = source;
        this.members = members;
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

    @Override
    public Set<String> keySet() {
        return Collections.unmodifiableSet(members().keySet());
    }

    private Positions positions() {
        Positions known = positions;
        if (known == null) {
            positions = known = ((JsonObject) Objects.requireNonNull(source).readWithPositions()).positions();
        }
        return known;
    }

    private Map<String, @Nullable Object> members() {
        Map<String, @Nullable Object> known = members;
        if (known == null) {
            members = known = Objects.requireNonNull(source).readMembers();
        }
        return known;
    }
}
