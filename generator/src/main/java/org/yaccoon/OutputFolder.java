package org.yaccoon;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.yaccoon.codegen.Splicer;
import org.yaccoon.source.SourceReader;

/**
 * Writes generated files so that a failure or a killed process leaves earlier output whole: all go to temporary files
 * first, and only then is each moved into its place.
 */
final class OutputFolder {
    private OutputFolder() {}

    /** Whether a file begins as our Java does. */
    static boolean isGenerated(Path file) throws IOException {
        byte[] signature = Splicer.SIGNATURE.getBytes(StandardCharsets.UTF_8);
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(signature.length), signature);
        }
    }

    /** Keeps a class that somebody else wrote, or another tool, under the first free name that ends in tildes. */
    private static void backUp(Path file) throws IOException {
        Path copy = file;
        while (Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
            copy = copy.resolveSibling(copy.getFileName() + "~");
        }
        Files.copy(file, copy);
    }

    static void write(Path folder, List<GeneratedFile> files) throws IOException {
        Map<Path, Path> temporaries = new LinkedHashMap<>();
        List<Path> foreign = new ArrayList<>();
        try {
            for (GeneratedFile file : files) {
                Path target = folder.resolve(file.path()).toAbsolutePath();
                byte[] bytes = file.text().getBytes(StandardCharsets.UTF_8);
                boolean isForeign = file.className().isPresent() && Files.isRegularFile(target) && !isGenerated(target);
                if (Files.isDirectory(target)) {
                    throw new IOException(target + " is a folder");
                } else if (Files.exists(target) && !Files.isRegularFile(target)) {
                    // A device or a pipe, such as /dev/stdout, can be neither compared nor replaced.
                    Files.write(target, bytes);
                } else if (isForeign && file.isRuntime()) {
                    throw new IOException("the embedded runtime needs the name of " + target
                            + ", which Yaccoon did not generate; rename that class, or generate into another package");
                } else if (!Files.exists(target) || !Arrays.equals(Files.readAllBytes(target), bytes)) {
                    // A link is the user's, so it stays, and the file that it leads to is replaced.
                    target = Files.exists(target) ? target.toRealPath() : target;
                    Path temporary = target.resolveSibling("." + target.getFileName() + "."
                            + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
                    if (!Files.isDirectory(target.resolveSibling(""))) {
                        Files.createDirectories(target.resolveSibling(""));
                    }
                    if (isForeign) {
                        foreign.add(target);
                    }
                    temporaries.put(temporary, target);
                    Files.write(temporary, bytes);
                }
            }
            for (Path file : foreign) {
                backUp(file);
            }
            for (Map.Entry<Path, Path> move : temporaries.entrySet()) {
                Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (InvalidPathException e) {
            throw new IOException(SourceReader.reason(e), e);
        } catch (AccessDeniedException e) {
            // The user has not heard of the temporary file.
            Path denied = Path.of(String.valueOf(e.getFile()));
            throw new AccessDeniedException(
                    temporaries.getOrDefault(denied, denied).toString());
        } finally {
            for (Path temporary : temporaries.keySet()) {
                Files.deleteIfExists(temporary);
            }
        }
    }
}
