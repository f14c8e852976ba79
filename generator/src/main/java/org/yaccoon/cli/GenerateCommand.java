package org.yaccoon.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.yaccoon.Result;
import org.yaccoon.Yaccoon;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Writes Java for the specs, in package folders.",
        footer = "  yaccoon generate -d src/main/java --package com.example.calc Calc.y Calc.l")
final class GenerateCommand implements Callable<Integer> {
    @Option(
            names = {"-d", "--directory"},
            paramLabel = "DIR",
            description = "Where to write. Default: here.")
    private Path folder = Path.of(".");

    @Mixin
    private OutputFlags writing = new OutputFlags();

    @Option(
            names = {"-v", "--verbose"},
            description = "Also writes each grammar's states and conflicts, as NAME.output.")
    private boolean verbose;

    @Option(
            names = "--verify",
            description = "Compiles the Java first, and reports its errors at their places in the specs.")
    private boolean verify;

    @Option(
            names = {"-cp", "--class-path", "--classpath"},
            paramLabel = "PATH",
            description = "For --verify: the classes that actions use.")
    private Optional<String> classPath = Optional.empty();

    @Mixin
    private SpecFlags flags = new SpecFlags();

    @Override
    public Integer call() {
        Result result =
                Yaccoon.generate(flags.specs(options -> writing.applyTo(options).withStateListing(verbose)));
        return Terminal.write(verify ? result.verified(SpecFlags.classPath(classPath), List.of()) : result, folder);
    }
}
