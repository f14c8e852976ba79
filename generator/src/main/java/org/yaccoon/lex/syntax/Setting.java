package org.yaccoon.lex.syntax;

import java.util.List;

/** What the directives, options and code blocks of either dialect can say. */
public enum Setting {
    // The class.
    CLASS,
    PACKAGE,
    EXTENDS,
    IMPLEMENTS,
    PUBLIC,
    FINAL,
    ABSTRACT,
    API_PRIVATE,
    CONSTRUCTOR_ARGUMENT,
    INIT_THROWS,
    GRAMMAR,

    // User code.
    /** The package line, imports, and whatever follows them. */
    HEADER,
    MEMBERS,
    /** Runs in the constructor. */
    INIT,
    /** Runs before the first token. */
    USER_INIT,
    /** Runs on each entry to the scanning method, and may declare its locals. */
    PROLOGUE,
    /** Code between two rules, to which Lex gives no meaning. */
    STRAY_CODE,
    PRE_ACTION,
    POST_ACTION,
    EOF_CODE,
    EOF_VALUE,

    // The scanning method.
    FUNCTION,
    TYPE,
    INT,
    INT_WRAP,
    THROWS,
    EOF_THROWS,
    EOF_CLOSE,
    KEEP_OPEN,
    SCAN_ERROR,
    CUP,
    CUP2,
    CUP_SYMBOLS,
    BYACCJ,
    MAIN,
    DEBUG,
    CUP_DEBUG,

    // Patterns.
    CASELESS,
    /** Definitions are pasted in without parentheses. */
    LEX_COMPAT,
    /** A count in braces repeats all that precedes it in a sequence. */
    POSIX_COMPAT,
    JLEX,
    LEGACY_DOT,
    UNICODE_VERSION,

    MAX_NESTING,
    MAX_NFA_STATES,
    MAX_DFA_STATES,
    MAX_INCLUDE_DEPTH,
    MAX_INCLUDES,

    // Scanning.
    NO_DEFAULT,
    NO_WRAP,
    STACK,
    COUNT_LINES,
    COUNT_COLUMNS,
    COUNT_CHARS,
    BUFFER_SIZE,
    TOKEN_LIMIT,

    // Warnings that are switched off.
    QUIET_UNUSED,
    QUIET_NEVER_MATCH,
    QUIET_EMPTY_MATCH,
    QUIET_OTHERS;

    static final List<Setting> SILENCERS = List.of(QUIET_UNUSED, QUIET_NEVER_MATCH, QUIET_EMPTY_MATCH, QUIET_OTHERS);
}
