package io.pinback.annotation.platform.storage;

import io.pinback.annotation.platform.config.PinbackConfig;
import io.pinback.annotation.platform.config.SizeSettings;
import io.pinback.annotation.platform.error.Failures;
import io.pinback.annotation.platform.error.Refusal;
import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** The disk on which bytes wait for a slow client or for their turn, so that they do not wait in memory. */
@Startup
@ApplicationScoped
public class Spool {
    private static final Logger LOG = Logger.getLogger(Spool.class);

    @FunctionalInterface
    public interface Writing {
        void to(OutputStream output) throws IOException;
    }

    private final SpoolDirectory directory;
    private final long limit;

    Spool(
            @ConfigProperty(name = "java.io.tmpdir") Path parent,
            @ConfigProperty(name = "quarkus.uuid") String processId,
            PinbackConfig settings)
            throws IOException {
        this.directory = SpoolDirectory.claim(parent, processId);
        this.limit = SizeSettings.spoolLimit(settings);
    }

    /** What is written, to be read once. Closing it deletes its file. Small content stays in memory, and needs no room. */
    public FileContent write(Writing writing) throws IOException {
        var output = new SpoolOutput(this);
        try {
            writing.to(output);
            return output.finish();
        } catch (Throwable failure) {
            output.discard();
            throw failure;
        }
    }

    /** An empty file, which the caller deletes. */
    public Path newFile() throws IOException {
        requireRoom();
        return Files.createTempFile(directory.path(), null, null);
    }

    /** For libraries that make temporary files of their own. They should call {@link #requireRoom} as they go. */
    public Path directory() {
        return directory.path();
    }

    /** A full disk is not the only limit: Kubernetes lets a volume outgrow its size, and then evicts the pod. */
    public void requireRoom() {
        if (directory.usedBytes() >= limit) {
            LOG.warnf("The temporary files in %s have reached PINBACK_SPOOL_LIMIT.", directory.path());
            throw new Refusal(Refusal.Code.UNAVAILABLE, Failures.NO_ROOM);
        }
    }

    @PreDestroy
    void close() throws IOException {
        directory.close();
    }
}
