package dev.jsx4j.nativeui.internal.screen;

import dev.jsx4j.Element;
import dev.jsx4j.Location;
import dev.jsx4j.MarkupException;
import dev.jsx4j.Problem;
import dev.jsx4j.nativeui.internal.limits.NativeCodes;
import dev.jsx4j.nativeui.internal.limits.NativeLimits;
import dev.jsx4j.nativeui.internal.tree.Snapshot;
import dev.jsx4j.nativeui.internal.tree.Spec;
import dev.jsx4j.nativeui.internal.tree.SpecContent;
import dev.jsx4j.nativeui.internal.widget.Placed;
import dev.jsx4j.nativeui.internal.widget.Stage;
import dev.jsx4j.nativeui.internal.yoga.Conformance;
import dev.jsx4j.nativeui.internal.yoga.Size;
import dev.jsx4j.spi.Json;
import dev.jsx4j.spi.Schema;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Lays out and draws with the same components as a window, but with no display. Handlers are never called. */
public final class Offscreen {
    private Offscreen() {}

    public static String layout(Schema schema, Element<?> element, @Nullable Size room) {
        List<Object> roots = new ArrayList<>();
        for (Placed root : withStage(schema, element, room, Stage::placed)) {
            roots.add(tree(root));
        }
        return Json.writeIndented(roots.size() == 1 ? roots.get(0) : roots);
    }

    public static byte[] png(Schema schema, Element<?> element, @Nullable Size room) {
        BufferedImage picture = withStage(schema, element, room, Offscreen::draw);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static <T> T withStage(Schema schema, Element<?> element, @Nullable Size room, Function<Stage, T> use) {
        if (room != null) {
            room.requireWithin(NativeLimits.EXTENT - 1);
        }
        Spec root =
                Snapshot.of(schema, element, Map.of(), room, Conformance.STRICT).root();
        return EventThread.call(() -> {
            Stage stage = new Stage(new Caller());
            try {
                stage.update(root);
                stage.fit(room);
                requireExact(stage.placed());
                return use.apply(stage);
            } finally {
                stage.dispose();
            }
        });
    }

    private static void requireExact(List<Placed> elements) {
        for (Placed element : elements) {
            Rectangle box = element.bounds();
            if (IntStream.of(box.x, box.y, box.width, box.height).anyMatch(n -> Math.abs(n) >= NativeLimits.EXTENT)) {
                throw new MarkupException(new Problem(
                        element.spec().location(),
                        NativeCodes.TOO_LARGE,
                        "<" + element.spec().tag() + "> reaches " + NativeLimits.EXTENT + " pixels or more",
                        "Make it smaller."));
            }
            requireExact(element.children());
        }
    }

    private static BufferedImage draw(Stage stage) {
        int width = Math.max(1, stage.getWidth());
        int height = Math.max(1, stage.getHeight());
        if ((long) width * height > NativeLimits.PIXELS) {
            throw new MarkupException(new Problem(
                    stage.placed().stream()
                            .map(root -> root.spec().location())
                            .findFirst()
                            .orElse(Location.UNKNOWN),
                    NativeCodes.TOO_LARGE,
                    "a picture of " + width + " by " + height + " pixels is too large to draw",
                    "Give the outermost element a width and a height that make at most " + NativeLimits.PIXELS
                            + " pixels."));
        }
        stage.setSize(width, height);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        graphics.setClip(0, 0, width, height);
        stage.setDoubleBuffered(false);
        stage.paint(graphics);
        graphics.dispose();
        return picture;
    }

    private static Map<String, Object> tree(Placed element) {
        Spec spec = element.spec();
        Rectangle box = element.bounds();
        Map<String, Object> layout = new LinkedHashMap<>();
        layout.put("x", box.x);
        layout.put("y", box.y);
        layout.put("width", box.width);
        layout.put("height", box.height);

        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("tag", spec.tag());
        if (!spec.attributes().values().isEmpty()) {
            tree.put("attributes", spec.attributes().values());
        }
        tree.put("layout", layout);
        List<Object> content = new ArrayList<>();
        Iterator<Placed> children = element.children().iterator();
        for (SpecContent item : spec.content()) {
            content.add(item instanceof SpecContent.TextRun words ? words.text() : tree(children.next()));
        }
        if (!content.isEmpty()) {
            tree.put("children", content);
        }
        return tree;
    }

    /** Stands for the caller, who waits for the result, and so can be thrown at. */
    private static final class Caller implements Stage.Owner {
        @Override
        public Object layoutEvent(Rectangle box) {
            return box;
        }

        @Override
        public void rowFailed(RuntimeException failure) {
            throw failure;
        }
    }
}
