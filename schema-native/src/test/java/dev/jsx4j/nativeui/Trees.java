package dev.jsx4j.nativeui;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.jsx4j.Element;
import dev.jsx4j.Elements;
import dev.jsx4j.MarkupException;
import dev.jsx4j.spi.Json;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import javax.imageio.ImageIO;

/** Short ways to make elements and to see what becomes of them. */
final class Trees {
    /** Whether the Maven profile "slow" is on. Without it, the exhaustive tests run a sample. */
    static final boolean SLOW = Boolean.getBoolean("jsx4j.slow");

    private Trees() {}

    /** Makes an element. Attributes are the members of a JSON object, with ' for ". A map among the content adds more. */
    static Element<Native> element(String tag, String attributes, Object... content) {
        Map<String, Object> all = attributesOf(attributes);
        List<Object> children = new ArrayList<>();
        for (Object item : content) {
            if (item instanceof Map<?, ?> more) {
                more.forEach((name, value) -> all.put((String) name, value));
            } else {
                children.add(item);
            }
        }
        return Elements.create(Native.class, tag, all, children);
    }

    static Map<String, Object> attributesOf(String members) {
        String json = members.replace('\'', '"').replaceAll("(^|[,{] *)([A-Za-z-]+):", "$1\"$2\":");
        Map<String, Object> attributes = new LinkedHashMap<>();
        ((Map<?, ?>) Json.parse("{" + json + "}", "attributes"))
                .forEach((name, value) -> attributes.put((String) name, value));
        return attributes;
    }

    static Element<Native> view(String attributes, Object... content) {
        return element("view", attributes, content);
    }

    static Element<Native> text(String attributes, Object... content) {
        return element("text", attributes, content);
    }

    static Map<String, Object> on(String name, Runnable handler) {
        return Map.of(name, handler);
    }

    static Map<String, Object> onValue(String name, Consumer<Object> handler) {
        return Map.of(name, handler);
    }

    /** Returns the box of each element, parents first. */
    static List<Layout> boxes(Element<Native> element) {
        return boxesIn(Native.layout(element));
    }

    static List<Layout> boxesIn(String layoutJson) {
        List<Layout> boxes = new ArrayList<>();
        addBoxes(Json.parse(layoutJson, "layout"), boxes);
        return boxes;
    }

    static BufferedImage picture(Element<Native> element) {
        try {
            return ImageIO.read(new ByteArrayInputStream(Native.png(element)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String colorAt(BufferedImage picture, int x, int y) {
        return String.format(Locale.ROOT, "#%06x", picture.getRGB(x, y) & 0xffffff);
    }

    /** Writes a picture of 20 by 10 pixels, red on the left and blue on the right, and returns the attribute for it. */
    static Map<String, Object> flagIn(Path folder) {
        BufferedImage flag = new BufferedImage(20, 10, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < 200; i++) {
            flag.setRGB(i % 20, i / 20, i % 20 < 10 ? 0xffff0000 : 0xff0000ff);
        }
        try {
            ImageIO.write(flag, "png", folder.resolve("flag.png").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Map.of("src", folder.resolve("flag.png").toString());
    }

    static String refusal(Element<Native> element) {
        return catchThrowableOfType(MarkupException.class, () -> Native.layout(element))
                .getMessage();
    }

    private static void addBoxes(Object tree, List<Layout> boxes) {
        if (tree instanceof List<?> several) {
            several.forEach(child -> addBoxes(child, boxes));
        } else if (tree instanceof Map<?, ?> element) {
            Map<?, ?> box = (Map<?, ?>) element.get("layout");
            boxes.add(new Layout((Integer) box.get("x"), (Integer) box.get("y"), (Integer) box.get("width"), (Integer)
                    box.get("height")));
            addBoxes(element.get("children"), boxes);
        }
    }
}
