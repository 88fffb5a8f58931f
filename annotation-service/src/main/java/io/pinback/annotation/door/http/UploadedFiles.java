package io.pinback.annotation.door.http;

import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.content.imaging.Pictures;
import java.io.FileInputStream;
import java.util.List;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** The image files of a multipart form. */
public final class UploadedFiles {
    private UploadedFiles() {}

    public static List<ImageFile> asImages(List<FileUpload> files) {
        return files.stream().map(UploadedFiles::asImage).toList();
    }

    /** It is read only when it is decoded, and not through NIO, which would leave the thread a direct buffer of its size. */
    public static ImageFile asImage(FileUpload file) {
        Pictures.requireSize(file.size());
        return () -> {
            try (var content = new FileInputStream(file.uploadedFile().toFile())) {
                return content.readAllBytes();
            }
        };
    }
}
