package org.yaccoon.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Reads the file of a spec, or one that a spec includes.
 *
 * @param encoding that of a file with no byte-order mark
 */
public record SourceReader(Charset encoding, int maxMebibytes) {
    /** The text of a larger file might not fit in an array. */
    private static final int MOST_MEBIBYTES = 256;

    public static final SourceReader DEFAULT = new SourceReader(StandardCharsets.UTF_8, 16);

    public SourceReader {
        if (maxMebibytes < 1 || maxMebibytes > MOST_MEBIBYTES) {
            throw new IllegalArgumentException("the limit on the size of a spec must be from 1 to " + MOST_MEBIBYTES
                    + " MiB, not " + maxMebibytes);
        }
    }

    /** The message of an exception is for the user, and leaves it to the caller to name the file. */
    public SourceFile read(Path file) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes((maxMebibytes << 20) + 1);
        } catch (IOException e) {
            throw new IOException("cannot read this file: " + reason(e), e);
        }
        checkSize(bytes.length, "the file");
        return SourceDecoder.decode(file.toString(), bytes, encoding);
    }

    public void checkSize(long size, String ofWhat) throws IOException {
        if (size > maxMebibytes << 20) {
            throw new IOException(
                    ofWhat + " is larger than " + maxMebibytes + " MiB; --max-spec-size raises that limit");
        }
    }

    /** Why a name is no path. In the C locale, Java takes only ASCII for one. */
    public static String reason(InvalidPathException e) {
        return e.getInput().chars().allMatch(c -> c < 0x80)
                ? "this is not a valid path: " + e.getReason()
                : "Java cannot name the file " + e.getInput() + " in this locale; try LC_ALL=C.UTF-8";
    }

    /** Why a file could not be opened, in plain words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "it does not exist";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }
}
