package dev.jsx4j.nativeui.internal;

import dev.jsx4j.Element;
import dev.jsx4j.nativeui.Native;
import dev.jsx4j.nativeui.internal.screen.Offscreen;
import dev.jsx4j.nativeui.internal.style.Colors;
import dev.jsx4j.nativeui.internal.style.Lengths;
import dev.jsx4j.nativeui.internal.style.Shadow;
import dev.jsx4j.spi.HostProvider;
import dev.jsx4j.spi.Previewer;
import dev.jsx4j.spi.Rule;
import dev.jsx4j.spi.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Offers the native host. Only rendering loads AWT and Yoga; checking needs neither. */
public final class NativeProvider implements HostProvider {
    @Override
    public Class<?> host() {
        return Native.class;
    }

    @Override
    public URL schemaFile() {
        return Objects.requireNonNull(NativeProvider.class.getResource("schema.json"));
    }

    @Override
    public List<Rule> rules() {
        return List.of(NativeRules::valueOrContent, NativeRules::secretOnOneLine, NativeRules::trackColors);
    }

    @Override
    public List<Rule> untrustedTreeRules() {
        return List.of(NativeRules::readsNoFile);
    }

    @Override
    public Map<String, Predicate<String>> formats() {
        return Map.of(
                "color", text -> Colors.parse(text).isPresent(),
                "box-shadow", text -> Shadow.parse(text).isPresent(),
                "ratio", text -> Lengths.ratio(text).isPresent(),
                "image-path", NativeRules::isLocalPath);
    }

    @Override
    public void render(Schema schema, Element<?> element, String fileExtension, OutputStream out) throws IOException {
        out.write(
                fileExtension.equals("png")
                        ? Offscreen.png(schema, element, null)
                        : Offscreen.layout(schema, element, null).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public Optional<Previewer> previewer() {
        return Optional.of(NativeProvider::previewPage);
    }

    private static String previewPage(Schema schema, Element<?> element) {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <title>Native preview</title>
                <style>
                body { margin: 0; padding: 24px; background: #e5e7eb; }
                img { display: block; margin: auto; box-shadow: 0 4px 24px #0003; }
                </style>
                </head>
                <body><img alt="The element as a window shows it" src="data:image/png;base64,PICTURE"></body>
                </html>
                """.replace("PICTURE", Base64.getEncoder().encodeToString(Offscreen.png(schema, element, null)));
    }
}
