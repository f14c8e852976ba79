package org.yaccoon.lex.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import org.yaccoon.source.Span;
import org.yaccoon.source.UserCode;
import org.yaccoon.source.ValueType;

/** All that differs between the dialects in a generated class. The matcher and the dispatch of actions do not. */
sealed interface Face permits LexFace, JflexFace {
    /** The class with its API, and the field {@code yybuffer}. */
    TypeSpec.Builder declare();

    Conditions conditions();

    /** User code with the dialect's special names turned into Java. */
    UserCode translate(Span code);

    /** The signature of the scanning method. */
    MethodSpec.Builder scanMethod();

    ValueType returnType();

    /** Whether a name is a constant of the class that holds a token other than the end of input. */
    default boolean isToken(String name) {
        return false;
    }

    /** The body of the scanning method, given its loop. */
    CodeBlock aroundLoop(CodeBlock loop);

    /** Whether the steps around a match must run even for a token whose action is empty. */
    boolean needsEveryMatch();

    /** Declares {@code yyrule} and sets it to the next match, with the token in the buffer. */
    CodeBlock nextMatch();

    /** Runs before the runtime matches a token, and so before any input is read. */
    CodeBlock beforeReading();

    /** Deals with a code point that no rule matches. */
    CodeBlock unmatched();

    /** Runs at the end of input. Unless it jumps, {@code yyrule} must then be the rule that {@code yyendRule()} gives. */
    CodeBlock atEnd();

    /** Runs before an action, to say which it is. */
    CodeBlock trace(Span action, boolean atEnd);

    /** Runs after an action that does not return. */
    CodeBlock afterAction();
}
