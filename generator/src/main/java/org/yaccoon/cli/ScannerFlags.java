package org.yaccoon.cli;

import java.util.ArrayList;
import java.util.List;
import org.yaccoon.Options;
import picocli.CommandLine.Option;

/** The flag of every command that reads scanners. JFlex's layout has no other way to give an option of ours. */
final class ScannerFlags {
    @Option(names = "--option", paramLabel = "WORD", description = "As %%option WORD, for scanners in either layout.")
    private List<String> words = new ArrayList<>();

    List<String> words() {
        return List.copyOf(words);
    }

    static Options withOptions(Options options, List<String> words) {
        Options changed = options;
        for (String word : words) {
            changed = changed.withScannerOption(word);
        }
        return changed;
    }
}
