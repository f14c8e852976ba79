package org.yaccoon.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.yaccoon.GeneratedFile;
import org.yaccoon.Options;
import org.yaccoon.Problem;
import org.yaccoon.Result;
import org.yaccoon.Spec;
import org.yaccoon.Yaccoon;

/** What both goals do. Maven sets the fields. */
@SuppressWarnings("NullAway.Init")
abstract class YaccoonMojo extends AbstractMojo {
    /** What tells main sources from test sources. */
    record Scope(File specs, File output, List<String> sourceRoots, List<String> classPath) {}

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    /** Through this, Eclipse hears of the files that were written. */
    @Inject
    private BuildContext buildContext;

    /** Several folders of specs, in the place of {@code sourceDirectory}. */
    @Parameter
    private List<File> sourceDirectories = List.of();

    /** Settings for single specs: each has a {@code file}, and any of {@code dialect}, {@code className}, {@code packageName}, {@code defines} and {@code options}. */
    @Parameter
    private List<SpecSettings> specs = List.of();

    /** Overrides {@code %define} in every grammar. */
    @Parameter
    private Map<String, String> defines = Map.of();

    /** The encoding of the specs. */
    @Parameter(property = "yaccoon.encoding", defaultValue = "${project.build.sourceEncoding}")
    private String encoding = "UTF-8";

    /** Also writes the runtime's classes that are needed into each package, so that the project needs no dependency. */
    @Parameter(property = "yaccoon.embedRuntime", defaultValue = "false")
    private boolean embedRuntime;

    /** How many MiB a spec may have. */
    @Parameter(property = "yaccoon.maxSpecSize", defaultValue = "16")
    private int maxSpecSize;

    /** Treats warnings, conflicts among them, as errors. */
    @Parameter(property = "yaccoon.werror", defaultValue = "false")
    private boolean werror;

    /** Switches for warnings, as {@code -W} takes them. */
    @Parameter
    private List<String> warnings = List.of();

    /** Writes each grammar's states and conflicts beside its class, as {@code NAME.output}. */
    @Parameter(property = "yaccoon.verbose", defaultValue = "false")
    private boolean verbose;

    /** Writes each grammar's HTML report beside its class, as {@code NAME.html}. */
    @Parameter(property = "yaccoon.report", defaultValue = "false")
    private boolean report;

    /** Compiles the actions ahead of the compiler plugin, to show their errors at their places in the specs. */
    @Parameter(property = "yaccoon.verify", defaultValue = "true")
    private boolean verify;

    /** Generates nothing. */
    @Parameter(property = "yaccoon.skip", defaultValue = "false")
    private boolean skip;

    /** Adds the output folder to the project. */
    abstract Scope scope(MavenProject target) throws DependencyResolutionRequiredException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        try {
            Scope scope = scope(project);
            if (!skip) {
                generate(scope);
            }
        } catch (IOException | UncheckedIOException | InvalidPathException | DependencyResolutionRequiredException e) {
            throw new MojoExecutionException("Cannot generate: " + e, e);
        }
    }

    private void generate(Scope scope) throws IOException, MojoFailureException {
        List<Spec> found = find(scope);
        Path output = scope.output().toPath();
        ActionCheck check = new ActionCheck(project, scope, verify);
        BuildRecord record = new BuildRecord(
                recordFile(),
                List.of(found, generator(), output, check.fingerprint()).toString());
        if (record.isCurrent()) {
            getLog().info("The output of " + found.size() + " specs is up to date");
            return;
        }
        Result result = Yaccoon.generate(found);
        List<Problem> errors =
                result.problems().stream().filter(Problem::isError).toList();
        result.problems().stream()
                .filter(problem -> !problem.isError())
                .forEach(problem -> getLog().warn(problem.toString()));
        if (!errors.isEmpty()) {
            throw new MojoFailureException(errors.stream()
                    .map(Problem::toString)
                    .collect(Collectors.joining("\n", "Errors in the specs:\n", "\n")));
        }
        new ForeignFiles(scope, project.getCompileSourceRoots(), record, getLog()).check(result.files());
        result.writeTo(output);
        List<Path> written = result.files().stream()
                .map(GeneratedFile::path)
                .map(output::resolve)
                .toList();
        record.removeOutputsOtherThan(written);
        buildContext.refresh(scope.output());
        getLog().info("Generated " + written.size() + " files from " + found.size() + " specs in " + output);
        record.save(result.inputs(), written, check.run(result, getLog()));
    }

    private List<Spec> find(Scope scope) throws IOException, MojoFailureException {
        try {
            Options options = SpecSettings.withDefines(Options.DEFAULT, defines)
                    .withEncoding(Charset.forName(encoding))
                    .withMaxSpecSize(maxSpecSize)
                    .withEmbeddedRuntime(embedRuntime)
                    .withStateListing(verbose)
                    .withHtmlReport(report);
            List<String> switches = new ArrayList<>(werror ? List.of("error") : List.of());
            switches.addAll(warnings);
            for (String each : switches) {
                options = options.withWarnings(each);
            }
            List<File> roots = sourceDirectories.isEmpty() ? List.of(scope.specs()) : sourceDirectories;
            return SpecSearch.find(roots.stream().map(File::toPath).toList(), specs, options);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("Wrong configuration: " + e.getMessage(), e);
        }
    }

    private Path recordFile() {
        String name = execution.getGoal() + "-" + execution.getExecutionId().replaceAll("[^\\w-]", "_") + ".txt";
        return Path.of(project.getBuild().getDirectory(), "maven-status", "yaccoon", name);
    }

    /** A snapshot keeps its version when it changes, so its files tell. */
    private List<String> generator() throws IOException {
        List<String> stamps = new ArrayList<>(List.of(Yaccoon.version()));
        for (Artifact artifact :
                execution.getMojoDescriptor().getPluginDescriptor().getArtifacts()) {
            stamps.add(BuildRecord.stamp(artifact.getFile().toPath()));
        }
        return stamps;
    }
}
