package org.yaccoon.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

@Command(
        description = "Prints a script that completes commands and flags in Bash and Zsh.",
        footer = "  yaccoon completion > ~/.local/share/bash-completion/completions/yaccoon")
final class CompletionCommand implements Runnable {
    @CommandLine.Spec
    private CommandSpec command = CommandSpec.create();

    @Override
    public void run() {
        System.out.print(AutoComplete.bash(command.root().name(), command.root().commandLine()));
    }
}
