package org.yaccoon.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.yaccoon.GeneratedFile;
import org.yaccoon.Internal;

/** Keeps the output from replacing or hiding a file that the plugin did not write. */
final class ForeignFiles {
    private final YaccoonMojo.Scope scope;
    private final List<String> mainRoots;
    private final BuildRecord record;
    private final Log log;

    ForeignFiles(YaccoonMojo.Scope scope, List<String> mainRoots, BuildRecord record, Log log) {
        this.scope = scope;
        this.mainRoots = mainRoots;
        this.record = record;
        this.log = log;
    }

    void check(List<GeneratedFile> files) throws IOException, MojoFailureException {
        for (GeneratedFile file : files) {
            Path target = scope.output().toPath().resolve(file.path());
            if (Files.isRegularFile(target)
                    && !Arrays.equals(Files.readAllBytes(target), file.text().getBytes(StandardCharsets.UTF_8))) {
                checkReplacing(file, target);
            }
            if (Internal.isRuntime(file)) {
                checkNamesakes(file, target);
            }
        }
    }

    /** A report has no mark of ours, so after a clean there is no telling whose it is. */
    private void checkReplacing(GeneratedFile file, Path target) throws IOException, MojoFailureException {
        boolean isJava = file.className().isPresent();
        if (isJava && !Internal.isGenerated(target)) {
            throw new MojoFailureException(file.spec().file() + " would replace " + target
                    + ", which Yaccoon did not generate; delete that file, or choose another name or outputDirectory");
        }
        if (!record.wroteAsItIs(target) && (!isJava || record.wrote(target))) {
            log.warn("Replacing " + target + ", which is not as the last build left it");
        }
    }

    /** Tests may have a copy of what the main sources embed, as it is the same class. */
    private void checkNamesakes(GeneratedFile file, Path target) throws IOException, MojoFailureException {
        for (List<String> roots : List.of(scope.sourceRoots(), mainRoots)) {
            for (String root : roots) {
                Path other = Path.of(root, file.path());
                if (!Files.isRegularFile(other) || other.equals(target)) {
                    continue;
                }
                if (!Internal.isGenerated(other)) {
                    throw new MojoFailureException("The embedded runtime needs the name of " + other
                            + "; rename that class, or generate into another package");
                } else if (scope.sourceRoots().contains(root)) {
                    throw new MojoFailureException("The runtime is already embedded as " + other
                            + "; let executions that share a package share their outputDirectory");
                }
            }
        }
    }
}
