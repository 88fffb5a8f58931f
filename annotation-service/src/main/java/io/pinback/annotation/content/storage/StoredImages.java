package io.pinback.annotation.content.storage;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.storage.FileContent;
import io.pinback.annotation.platform.storage.FileStorage;
import jakarta.enterprise.context.ApplicationScoped;

/** Opens images to be sent as they are, for a caller whose access has been checked. */
@ApplicationScoped
public class StoredImages {
    private static final String FILE = "select {bytes}, {key} from {table} where {id} = ?";

    private final FileStorage storage;

    StoredImages(FileStorage storage) {
        this.storage = storage;
    }

    public FileContent original(long imageId) {
        return open(FileColumn.ORIGINAL, imageId);
    }

    public FileContent preview(long imageId) {
        return open(FileColumn.PREVIEW, imageId);
    }

    public FileContent ofReply(long replyImageId) {
        return open(FileColumn.REPLY_IMAGE, replyImageId);
    }

    private FileContent open(FileColumn column, long id) {
        return storage.open(column.sql(FILE), id).orElseThrow(() -> Refusal.notFound("image", id));
    }
}
