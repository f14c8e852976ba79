package org.yaccoon.lex.syntax;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.SourceReader;

/** Loads the files that {@code %include} names. */
@FunctionalInterface
public interface Includes {
    /** For specs that are not files. */
    Includes NONE = (from, name) -> {
        throw new NoSuchFileException(name);
    };

    /** The file called {@code name} as seen from another. One file must always come back under one name. */
    SourceFile load(SourceFile from, String name) throws IOException;

    /**
     * Takes the names of source files for paths, and looks beside the file that holds the directive. It serves one spec,
     * as the reader's limit on size holds for all that it loads together.
     */
    static Includes fromDisk(SourceReader reader) {
        AtomicLong loaded = new AtomicLong();
        return (from, name) -> {
            try {
                SourceFile file =
                        reader.read(Path.of(from.name()).resolveSibling(name).normalize());
                reader.checkSize(loaded.addAndGet(file.text().length()), "all that is included");
                return file;
            } catch (InvalidPathException e) {
                throw new IOException(SourceReader.reason(e), e);
            }
        };
    }
}
