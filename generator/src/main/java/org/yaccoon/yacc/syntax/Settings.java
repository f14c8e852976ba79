package org.yaccoon.yacc.syntax;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.yaccoon.diagnostic.Diagnostic;
import org.yaccoon.diagnostic.Diagnostics;
import org.yaccoon.source.Span;

/** The values of a grammar's variables. Each has been checked against what its variable allows. */
public final class Settings {
    public static final Settings NONE = new Settings(new EnumMap<>(Variable.class));

    private record Setting(String value, Span span) {}

    private final Map<Variable, Setting> values;

    private Settings(Map<Variable, Setting> values) {
        this.values = values;
    }

    /** Sets a variable by any of its names, over an earlier value. An unknown name or a wrong value is reported. */
    public Settings define(String name, String value, Span span, Diagnostics diagnostics) {
        Optional<Variable> known = Variable.named(name);
        if (known.isEmpty()) {
            if (!Variable.IGNORED.contains(name)) {
                diagnostics.add(Diagnostic.error(span, "there is no variable '" + name + "'")
                        .suggest(
                                name,
                                Arrays.stream(Variable.values())
                                        .map(Variable::spelling)
                                        .toList()));
            }
            return this;
        }
        Variable variable = known.get();
        if (!variable.allows(variable.complete(value))) {
            diagnostics.add(Diagnostic.error(span, "'" + value + "' is not a value of " + name)
                    .fix("it takes " + String.join(", ", variable.choices())));
            return this;
        }
        return with(variable, variable.complete(value), span);
    }

    public Settings with(Variable variable, String value, Span span) {
        Map<Variable, Setting> changed = new EnumMap<>(Variable.class);
        changed.putAll(values);
        changed.put(variable, new Setting(value, span));
        return new Settings(changed);
    }

    Settings overriddenBy(Settings others) {
        Map<Variable, Setting> changed = new EnumMap<>(Variable.class);
        changed.putAll(values);
        changed.putAll(others.values);
        return new Settings(changed);
    }

    public Optional<String> text(Variable variable) {
        return Optional.ofNullable(values.get(variable)).map(Setting::value);
    }

    public boolean is(Variable variable, String value) {
        return text(variable).filter(value::equals).isPresent();
    }

    public boolean flag(Variable variable, boolean otherwise) {
        return text(variable).map(Boolean::parseBoolean).orElse(otherwise);
    }

    public OptionalInt number(Variable variable) {
        return text(variable).stream().mapToInt(Integer::parseInt).findFirst();
    }

    /** Where a variable was set. */
    public Optional<Span> span(Variable variable) {
        return Optional.ofNullable(values.get(variable)).map(Setting::span);
    }
}
