package io.pinback.system.deploy;

import io.pinback.system.harness.Repository;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A service's Dockerfile, with each instruction on one line. */
record Dockerfile(List<String> instructions) {
    static Dockerfile of(String service) {
        try {
            String text = Files.readString(Repository.ROOT.resolve(service).resolve("Dockerfile"));
            return new Dockerfile(text.replace("\\\n", "").lines().toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The arguments of each instruction of that kind. */
    List<String> all(String kind) {
        return instructions.stream()
                .filter(line -> line.startsWith(kind + " "))
                .map(line -> line.substring(kind.length() + 1))
                .toList();
    }

    /** Copies into the folder what the image gets from the build, and gives the entry point's jar there. */
    Path layOut(Path folder) {
        for (String copy : all("COPY --from=build")) {
            String[] paths = copy.split(" ", 2);
            Path source = Repository.ROOT.resolve(Path.of("/source").relativize(Path.of(paths[0])));
            Path target = folder.resolve(
                    Files.isDirectory(source) ? paths[1] : source.getFileName().toString());
            try (Stream<Path> files = Files.walk(source)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path copied = target.resolve(source.relativize(file));
                    Files.createDirectories(copied.getParent());
                    Files.copy(file, copied);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return folder.resolve(entryPoint().get(entryPoint().indexOf("-jar") + 1));
    }

    /** With each file of options named by its path in the folder where the image was laid out. */
    List<String> javaOptions(Path folder) {
        return entryPoint().subList(1, entryPoint().indexOf("-jar")).stream()
                .map(option -> option.startsWith("@") ? "@" + folder.resolve(option.substring(1)) : option)
                .toList();
    }

    private List<String> entryPoint() {
        return List.of(Yaml.as(String[].class, Yaml.parse(all("ENTRYPOINT").get(0))));
    }
}
