package org.yaccoon.lex.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yaccoon.lex.syntax.LexStatement;
import org.yaccoon.runtime.LexBuffer;
import org.yaccoon.source.CodeToken;
import org.yaccoon.source.CodeTokens;
import org.yaccoon.source.Span;
import org.yaccoon.source.UserCode;
import org.yaccoon.source.UserCode.Edit;

/** Turns Lex's variables and macros into Java. A name that the user's code declares is the user's, and stays. */
final class LexSpellings {
    /** Lex's variables, each with what stands for it here. */
    private static final Map<String, String> VARIABLES = Map.ofEntries(
            Map.entry("yytext", "yytext()"),
            Map.entry("yyleng", "yylength()"),
            Map.entry("yyline", "yyline()"),
            Map.entry("yycolumn", "yycolumn()"),
            Map.entry("yyin", "yybuffer.reader"),
            Map.entry("YY_START", "yystate()"),
            Map.entry("YYSTATE", "yystate()"),
            Map.entry("YY_NULL", "0"),
            Map.entry("YY_BUF_SIZE", "YY_WINDOW"),
            Map.entry("YY_FLUSH_BUFFER", "yyrestart(yybuffer.reader)"),
            Map.entry("YY_CURRENT_BUFFER", "yycurrent"),
            Map.entry("YY_BUFFER_STATE", LexBuffer.class.getName()));

    /** Other names for methods that every scanner has. */
    private static final Map<String, String> METHODS = Map.of("yyleng", "yylength", "yystart", "yystate");

    private final Map<String, String> variables = new HashMap<>(VARIABLES);
    private final Set<Span> actions;
    private final UserNames names;

    /** {@code lineVariable} is what stands for {@code yylineno}. */
    LexSpellings(Emission emission, String lineVariable) {
        this.actions = Set.copyOf(emission.spec().actions());
        this.names = emission.names();
        variables.put("yylineno", lineVariable);
        variables
                .keySet()
                .removeIf(name -> names.declaresVariable(name) || (name.equals("yycolumn") && names.assigns(name)));
    }

    UserCode translate(Span code) {
        List<CodeToken> tokens = CodeTokens.of(code);
        List<Edit> edits = new ArrayList<>();
        for (LexStatement statement : LexStatement.in(tokens)) {
            translate(statement, actions.contains(code), edits);
        }
        for (int i = 0; i < tokens.size(); i++) {
            CodeToken token = tokens.get(i);
            if (token.kind() != CodeToken.Kind.WORD || UserNames.isMethodReference(tokens, i)) {
                continue;
            }
            boolean isCall = UserNames.is(tokens, i + 1, "(");
            String replacement = (isCall ? METHODS : variables).get(token.text());
            if (replacement == null || (isCall ? !names.calls(token.text()) : names.isLocal(tokens, i))) {
                continue;
            }
            int close = token.is("yytext") && UserNames.is(tokens, i + 1, "[") ? closingBracket(tokens, i + 1) : -1;
            if (close < 0) {
                edits.add(new Edit(token.span(), replacement));
            } else {
                edits.add(new Edit(token.span().to(tokens.get(i + 1).span()), "yycharat("));
                edits.add(new Edit(tokens.get(close).span(), ")"));
            }
        }
        return new UserCode(code, edits);
    }

    /** A jump is wrapped so that it is one statement, and javac does not take the code after it for unreachable. */
    private static void translate(LexStatement statement, boolean inAction, List<Edit> edits) {
        Span word = statement.span();
        switch (statement.kind()) {
            case ECHO -> edits.add(new Edit(word, "yyecho()"));
            case REJECT -> {
                if (inAction) {
                    edits.add(new Edit(
                            word,
                            "do { yyrejected = true; if (true) continue " + ScanMethod.LOOP + "; } while (false)"));
                }
            }
            case TERMINATE -> edits.add(new Edit(word, "do { if (true) return yyend(); } while (false)"));
            case BEGIN -> {
                edits.add(new Edit(word, statement.operand().isPresent() ? "yybegin(" : "yybegin"));
                statement
                        .operand()
                        .ifPresent(operand ->
                                edits.add(new Edit(operand.file().span(operand.end(), operand.end()), ")")));
            }
        }
    }

    private static int closingBracket(List<CodeToken> tokens, int open) {
        int depth = 0;
        for (int i = open; i < tokens.size(); i++) {
            depth += tokens.get(i).is("[") ? 1 : tokens.get(i).is("]") ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }
}
