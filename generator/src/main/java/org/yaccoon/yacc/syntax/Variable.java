package org.yaccoon.yacc.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a grammar can set: the variables of {@code %define}, and the directives that amount to one. */
public enum Variable {
    PACKAGE("api.package", Values.TEXT, "package"),
    PREFIX("api.prefix", Values.TEXT),
    CLASS("api.parser.class", Values.TEXT, "parser_class_name"),
    PUBLIC("api.parser.public", Values.FLAG, "public"),
    ABSTRACT("api.parser.abstract", Values.FLAG, "abstract"),
    FINAL("api.parser.final", Values.FLAG, "final"),
    STRICTFP("api.parser.strictfp", Values.FLAG, "strictfp"),
    ANNOTATIONS("api.parser.annotations", Values.TEXT, "annotations"),
    EXTENDS("api.parser.extends", Values.TEXT, "extends"),
    IMPLEMENTS("api.parser.implements", Values.TEXT, "implements"),
    VALUE_TYPE("api.value.type", Values.TEXT, "stype"),
    LOCATION_TYPE("api.location.type", Values.TEXT, "location_type"),
    POSITION_TYPE("api.position.type", Values.TEXT, "position_type"),
    TOKEN_PREFIX("api.token.prefix", Values.TEXT, "api.tokens.prefix"),
    SYMBOL_PREFIX("api.symbol.prefix", Values.TEXT),
    RAW_TOKENS("api.token.raw", Values.FLAG),
    PUSH_PULL("api.push-pull", "pull|push|both", "api.push_pull"),
    ERROR_STYLE("parse.error", "simple|verbose|detailed|custom"),
    LAC("parse.lac", "none|full"),
    RECOVERY("parse.recovery", "rules|repair"),
    TRACE("parse.trace", Values.FLAG),
    MAX_DEPTH("parse.max-depth", Values.NUMBER),
    MAX_STATES("lr.max-states", Values.NUMBER),
    MAX_NESTING("max-nesting", Values.NUMBER),
    LOCATIONS("locations", Values.FLAG),
    THROWS("throws", Values.TEXT),
    INIT_THROWS("init_throws", Values.TEXT),
    LEX_THROWS("lex_throws", Values.TEXT),
    LR_TYPE("lr.type", "lalr|ielr|canonical-lr|lr(0)"),
    DEFAULT_REDUCTION("lr.default-reduction", "most|consistent|accepting", "lr.default-reductions"),
    KEEP_UNREACHABLE(
            "lr.keep-unreachable-state", Values.FLAG, "lr.keep-unreachable-states", "lr.keep_unreachable_states"),

    // BYacc/J has flags for these, and no directives.
    BYACCJ_RUN("byaccj.run", Values.FLAG),
    BYACCJ_CONSTRUCTORS("byaccj.constructors", Values.FLAG),
    BYACCJ_TOKENS_INTERFACE("byaccj.tokens-interface", Values.FLAG),
    BYACCJ_STACK("byaccj.stack", Values.NUMBER),

    // Other directives and the flags of `yacc` set these.
    LANGUAGE("%language", Values.TEXT),
    SKELETON("%skeleton", Values.TEXT),
    GLR("%glr-parser", Values.FLAG),
    NAME_PREFIX("%name-prefix", Values.TEXT),
    OUTPUT("%output", Values.TEXT),
    FILE_PREFIX("%file-prefix", Values.TEXT),
    REPORT_FILE("%report-file", Values.TEXT),
    GRAPH_FILE("%graph-file", Values.TEXT),
    VERBOSE("%verbose", Values.FLAG),
    YACC_FILE_NAMES("%yacc", Values.FLAG),
    DEFAULT_PRECEDENCE("%default-prec", Values.FLAG),
    EXPECT("%expect", Values.NUMBER),
    EXPECT_RR("%expect-rr", Values.NUMBER);

    /** Bison's variables for other languages and for its own workings. They are accepted and have no effect. */
    static final Set<String> IGNORED = Set.of(
            "api.filename.type",
            "api.header.include",
            "api.location.file",
            "api.location.include",
            "api.namespace",
            "api.pure",
            "api.token.constructor",
            "api.value.automove",
            "api.value.union.name",
            "cex.timeout",
            "filename_type",
            "lex_symbol",
            "namespace",
            "parse.assert",
            "parse.lac.es-capacity-initial",
            "parse.lac.memory-trace",
            "tool.xsltproc",
            "variant");

    private static final class Values {
        static final String TEXT = "";
        static final String FLAG = "true|false";
        static final String NUMBER = "a number";

        private Values() {}
    }

    private final String spelling;
    private final String values;
    private final String oldSpellings;

    Variable(String spelling, String values, String... oldSpellings) {
        this.spelling = spelling;
        this.values = values;
        this.oldSpellings = String.join("|", oldSpellings);
    }

    static Optional<Variable> named(String name) {
        return Arrays.stream(values())
                .filter(each ->
                        each.spelling.equals(name) || split(each.oldSpellings).contains(name))
                .findFirst();
    }

    public String spelling() {
        return spelling;
    }

    /** A flag that is given no value is true. */
    String complete(String value) {
        return value.isEmpty() && values.equals(Values.FLAG) ? "true" : value;
    }

    boolean allows(String value) {
        return switch (values) {
            case Values.TEXT -> true;
            case Values.NUMBER -> Pattern.matches("[0-9]{1,9}", value);
            default -> choices().contains(value);
        };
    }

    List<String> choices() {
        return split(values);
    }

    private static List<String> split(String list) {
        return list.isEmpty() ? List.of() : List.of(list.split("\\|"));
    }
}
