package org.yaccoon.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the last run of one execution read and wrote. The first line is a digest of the set-up; each further line is
 * {@code in} or {@code out}, the digest of a file, and its path.
 */
final class BuildRecord {
    private record Entry(String role, String digest, Path file) {
        boolean isUnchanged() throws IOException {
            return Files.isRegularFile(file) && digest.equals(digestOf(Files.readAllBytes(file)));
        }
    }

    private final Path file;
    private final String setUp;
    private final List<String> lines;

    /** {@code setUp} is all but the files' contents that decides the output. */
    BuildRecord(Path file, String setUp) throws IOException {
        this.file = file;
        this.setUp = digestOf(setUp.getBytes(StandardCharsets.UTF_8));
        this.lines = linesOf(file);
    }

    private static List<String> linesOf(Path file) throws IOException {
        return Files.exists(file)
                ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                        .lines()
                        .toList()
                : List.of();
    }

    private static List<Entry> entries(List<String> lines) {
        return lines.stream()
                .map(line -> line.split(" ", 3))
                .filter(parts -> parts.length == 3)
                .map(parts -> new Entry(parts[0], parts[1], Path.of(parts[2])))
                .toList();
    }

    private static List<Entry> outputs(List<String> lines) {
        return entries(lines).stream()
                .filter(entry -> entry.role().equals("out"))
                .toList();
    }

    boolean wrote(Path output) {
        return outputs(lines).stream().anyMatch(entry -> entry.file().equals(output));
    }

    boolean wroteAsItIs(Path output) throws IOException {
        return outputs(lines).contains(new Entry("out", digestOf(Files.readAllBytes(output)), output));
    }

    boolean isCurrent() throws IOException {
        boolean current = !lines.isEmpty() && lines.get(0).equals(setUp);
        for (Entry entry : entries(lines)) {
            current = current && entry.isUnchanged();
        }
        return current;
    }

    /**
     * Deletes what the last run wrote and this one has not, unless someone has changed it since, or another execution
     * writes it too, as with a shared copy of the runtime.
     */
    void removeOutputsOtherThan(List<Path> outputs) throws IOException {
        Set<Path> kept = new HashSet<>(outputs);
        for (Path other : otherRecords()) {
            outputs(linesOf(other)).forEach(entry -> kept.add(entry.file()));
        }
        for (Entry entry : outputs(lines)) {
            if (!kept.contains(entry.file()) && entry.isUnchanged()) {
                Files.delete(entry.file());
            }
        }
    }

    private List<Path> otherRecords() throws IOException {
        try (Stream<Path> all = Files.exists(file) ? Files.list(file.resolveSibling("")) : Stream.empty()) {
            return all.filter(each -> !each.equals(file) && each.toString().endsWith(".txt"))
                    .toList();
        }
    }

    /** Unless {@code settled}, the next build runs again. */
    void save(List<Path> inputs, List<Path> outputs, boolean settled) throws IOException {
        List<String> text = new ArrayList<>(List.of(settled ? setUp : "unsettled"));
        for (Path each : inputs) {
            text.add("in " + digestOf(Files.readAllBytes(each)) + " " + each);
        }
        for (Path each : outputs) {
            text.add("out " + digestOf(Files.readAllBytes(each)) + " " + each);
        }
        Files.createDirectories(file.resolveSibling(""));
        Path temporary = Files.write(file.resolveSibling(file.getFileName() + ".tmp"), text);
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Changes when a file, or any file below a folder, comes, goes or is written. */
    static String stamp(Path path) throws IOException {
        if (!Files.exists(path)) {
            return "";
        }
        try (Stream<Path> all = Files.walk(path)) {
            List<String> files = all.filter(Files::isRegularFile)
                    .sorted()
                    .map(each -> each + " " + each.toFile().length() + " "
                            + each.toFile().lastModified())
                    .toList();
            return digestOf(files.toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String digestOf(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
