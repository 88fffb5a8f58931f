package io.pinback.system.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.system.harness.Project;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;

/** Bodies at Pinback's limits, of bytes that do not compress. */
final class Largest {
    static final int MEGABYTE = 1024 * 1024;
    static final int SLIDES = 300;
    static final String FORM = "multipart/form-data; boundary=the-boundary";

    private Largest() {}

    /** Decoders pass over what follows the image. */
    static byte[] image() {
        byte[] file = noise(20 * MEGABYTE);
        byte[] png = Project.image();
        System.arraycopy(png, 0, file, 0, png.length);
        return file;
    }

    static byte[] form(String field, byte[] image) {
        var form = new ByteArrayOutputStream();
        form.writeBytes("""
                --the-boundary\r
                Content-Disposition: form-data; name="%s"\r
                \r
                It’s große 👍\r
                --the-boundary\r
                Content-Disposition: form-data; name="image"; filename="a.png"\r
                \r
                """.formatted(field).getBytes(UTF_8));
        form.writeBytes(image);
        form.writeBytes("\r\n--the-boundary--\r\n".getBytes(UTF_8));
        return form.toByteArray();
    }

    static byte[] toolCall(String tool, String arguments) {
        return """
                {"jsonrpc": "2.0", "id": 1, "method": "tools/call", "params": {"name": "%s", "arguments": {%s}}}""".formatted(tool, arguments).getBytes(UTF_8);
    }

    static byte[] elementMap() {
        return IntStream.range(0, 20_000)
                .mapToObj(i -> """
                        {"selector": "#n%d", "tag": "p", "text": "%s", "box": [0, 0, 9, 9]}""".formatted(i, "字".repeat(60)))
                .collect(Collectors.joining(",", "{\"elements\": [", "]}"))
                .getBytes(UTF_8);
    }

    /** A zip of one text, and of as many megabytes of files named {@code 0.png} and so on. */
    static byte[] zip(String name, String text, int files, int megabytesEach) throws IOException {
        var archive = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(archive)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            zip.putNextEntry(new ZipEntry(name));
            zip.write(text.getBytes(UTF_8));
            for (int i = 0; i < files; i++) {
                zip.putNextEntry(new ZipEntry(i + ".png"));
                zip.write(noise(megabytesEach * MEGABYTE + i));
            }
        }
        return archive.toByteArray();
    }

    /** 300 slides, and 99 MB of files that they show. */
    static byte[] deck() throws IOException {
        String slides = IntStream.range(0, SLIDES)
                .mapToObj(i -> "<section class=slide><h1>Größe %d</h1><img src=%d.png></section>".formatted(i, i % 3))
                .collect(Collectors.joining("\n", "<title>Everything</title>", ""));
        return zip("index.html", slides, 3, 33);
    }

    /** Two megabytes, so that the pictures of a deck are together larger than the heap. */
    static byte[] slidePicture() throws IOException {
        var picture = new BufferedImage(1920, 1080, BufferedImage.TYPE_BYTE_GRAY);
        new Random(1).nextBytes(((DataBufferByte) picture.getRaster().getDataBuffer()).getData());
        var file = new ByteArrayOutputStream();
        ImageIO.write(picture, "png", file);
        return file.toByteArray();
    }

    /** Each slide's picture is another file, so that no export can hold one for all. */
    static byte[] rendering(byte[] picture, int slide) {
        String png = Base64.getEncoder().encodeToString(Arrays.copyOf(picture, picture.length + slide));
        String text = """
                {"text": "Größe", "box": [9, 9, 80, 20], "runs": [{"text": "Größe", "font": "serif", "size": 20}]}""";
        return """
                {"picture": "%1$s", "artwork": "%1$s", "elements": [], "lines": [%2$s], "texts": [%2$s]}""".formatted(png, String.join(",", Collections.nCopies(100, text)))
                .getBytes(UTF_8);
    }

    private static byte[] noise(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        return bytes;
    }
}
