package org.yaccoon.yacc.lr;

import java.util.Locale;
import java.util.Optional;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.yacc.grammar.Grammar;
import org.yaccoon.yacc.syntax.GrammarSpec;
import org.yaccoon.yacc.syntax.Settings;
import org.yaccoon.yacc.syntax.Variable;

/** Builds the table that a grammar's own settings ask for. */
public final class Tabulation {
    private Tabulation() {}

    /** Gives nothing, and reports the rule at fault, if the table has more states than the limit. */
    public static Optional<ParseTable> of(Grammar grammar, GrammarSpec spec, Diagnostics diagnostics) {
        Settings settings = spec.settings();
        LrMethod method = LrMethod.of(settings);
        boolean berkeley = spec.wantsBerkeleyTables();
        TableOptions options = new TableOptions(
                settings.text(Variable.DEFAULT_REDUCTION)
                        .map(name -> DefaultReductions.valueOf(name.toUpperCase(Locale.ROOT)))
                        .orElse(
                                berkeley
                                        ? DefaultReductions.SOLE
                                        : TableOptions.of(method).defaults()),
                berkeley ? ConflictCounting.BERKELEY : ConflictCounting.BISON,
                settings.flag(Variable.KEEP_UNREACHABLE, berkeley),
                settings.number(Variable.MAX_STATES).orElse(TableOptions.DEFAULT_MAX_STATES));
        try {
            return Optional.of(method.table(grammar, options));
        } catch (TooManyStates e) {
            diagnostics.add(Diagnostic.error(e.rule().span(), e.getMessage() + ", and passes that limit in this rule")
                    .fix((method == LrMethod.CANONICAL ? "use lr.type ielr, which parses the same, or " : "")
                            + "raise the limit with %define lr.max-states"));
            return Optional.empty();
        }
    }
}
