package io.pinback.annotation.review.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.platform.storage.FileContent;
import io.pinback.annotation.platform.storage.JoinedStream;
import io.pinback.annotation.platform.storage.Spool;
import io.quarkus.qute.TemplateInstance;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.commons.codec.binary.Base64InputStream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.output.CountingOutputStream;

/**
 * An HTML export while it is written. Its text goes to the spool. Of an image only the place is noted, and it is put
 * there in base64 while the export is sent, so that no number of images can fill the memory or the spool.
 */
final class HtmlExport {
    private record Image(long textBefore, long encodedSize, Supplier<FileContent> file) {}

    private final String slot = UUID.randomUUID().toString();
    private final CountingOutputStream text;
    private final List<Image> images;

    private HtmlExport(OutputStream text, List<Image> images) {
        this.text = new CountingOutputStream(text);
        this.images = images;
    }

    static FileContent of(Spool spool, IOConsumer<HtmlExport> writing) throws IOException {
        List<Image> images = new ArrayList<>();
        FileContent text = spool.write(output -> writing.accept(new HtmlExport(output, images)));
        return joined(text, images);
    }

    /** For a template to print where something else is to be written. Nobody's text can hold it, since it is random. */
    String slot() {
        return slot;
    }

    OutputStream text() {
        return text;
    }

    /** @param fillings what writes in place of each {@link #slot} of the template, in order */
    void write(TemplateInstance template, List<IORunnable> fillings) throws IOException {
        String[] pieces = template.render().split(slot, -1);
        for (int i = 0; i < pieces.length; i++) {
            if (i > 0) {
                fillings.get(i - 1).run();
            }
            text.write(pieces[i].getBytes(UTF_8));
        }
    }

    /** The file is opened now for its size, which also refuses the export in time if its store is down. */
    void writeInBase64(Supplier<FileContent> file) {
        images.add(new Image(text.getByteCount(), (file.get().size() + 2) / 3 * 4, file));
        text.resetByteCount();
    }

    private static FileContent joined(FileContent text, List<Image> images) {
        List<Supplier<InputStream>> parts = new ArrayList<>();
        for (Image image : images) {
            parts.add(() -> Uncheck.get(
                    BoundedInputStream.builder().setInputStream(text.stream()).setMaxCount(image.textBefore())));
            parts.add(() -> Base64InputStream.builder()
                    .setInputStream(image.file().get().stream())
                    .setEncode(true)
                    .get());
        }
        parts.add(text::stream);
        var whole = new JoinedStream(parts.stream().map(Supplier::get).iterator());
        long size = text.size() + images.stream().mapToLong(Image::encodedSize).sum();
        return new FileContent(size, new FilterInputStream(whole) {
            @Override
            public void close() throws IOException {
                text.close();
            }
        });
    }
}
