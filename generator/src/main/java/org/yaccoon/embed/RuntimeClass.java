package org.yaccoon.embed;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaccoon.codegen.Splicer;
import org.yaccoon.runtime.ForGeneratedCode;

/** A top-level class of the runtime, with its source. Being formatted, that source yields to patterns over lines. */
final class RuntimeClass {
    static final String PACKAGE = ForGeneratedCode.class.getPackageName();

    private static final String MARK = ForGeneratedCode.class.getSimpleName();
    private static final Pattern PUBLIC = Pattern.compile("(?m)^public ");
    private static final Pattern MARKED = Pattern.compile("(?m)^@" + MARK + "$");
    private static final Pattern JSPECIFY = Pattern.compile("(?m)^import org\\.jspecify\\.[\\w.]+\\.(\\w+);\\n");

    private final String name;
    private final String source;
    private final boolean api;

    RuntimeClass(String name, String source) {
        this.name = name;
        this.source = source;
        this.api = PUBLIC.matcher(source).find() && !MARKED.matcher(source).find();
    }

    /** Whether programs use it, and not only generated code. */
    boolean isApi() {
        return api;
    }

    /** The name of a copy. That of an internal class gets a prefix, since {@code Tables} or {@code Trace} may be taken. */
    String copyName() {
        return api ? name : "Yaccoon" + name;
    }

    /** The source in another package, without the annotations and links that lead to classes which are not copied. */
    String sourceIn(String packageName, boolean isPublic) {
        String annotations = Stream.concat(
                        Stream.of(MARK), JSPECIFY.matcher(source).results().map(found -> found.group(1)))
                .collect(Collectors.joining("|", "@(", ")\\b\\s*"));
        String body = JSPECIFY.matcher(source.replaceFirst("(?m)^package .*\\n", ""))
                .replaceAll("")
                .replaceAll(annotations, "")
                .replaceAll("\\{@link(plain)?\\b", "{@code");
        return Splicer.SIGNATURE + "its runtime. Do not edit.\n"
                + (packageName.isEmpty() ? "" : "package " + packageName + ";\n")
                + (isPublic ? body : PUBLIC.matcher(body).replaceFirst(""));
    }
}
