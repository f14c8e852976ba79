package org.yaccoon.explain.input;

import org.yaccoon.yacc.grammar.Grammar;
import org.yaccoon.yacc.syntax.GrammarSpec;

/**
 * A grammar that was read without errors.
 *
 * @param whole all its rules
 * @param grammar its useful rules, which are what a parser is built from
 */
public record LoadedGrammar(GrammarSpec spec, Grammar whole, Grammar grammar) {}
