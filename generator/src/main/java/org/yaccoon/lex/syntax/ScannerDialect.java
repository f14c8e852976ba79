package org.yaccoon.lex.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.yaccoon.source.Cursor;
import org.yaccoon.source.SourceFile;

/** The two layouts of a scanner spec. */
public enum ScannerDialect {
    /** Definitions, rules, code. */
    LEX,
    /** Code, options and macros, rules. */
    JFLEX;

    private static final Pattern JAVA_HEADER = line("\\s*(package|import)\\s+[\\w\\s.*$]+;.*");
    private static final Pattern JAVA_TYPE = line(
            "@\\w.*|(\\w+\\s+)*(class|interface|enum|record)\\s+\\w+\\s*(\\{.*|[<(].*|(extends|implements)\\s.*)?");
    private static final Pattern LEX_DECLARATION = line("\\s*%.*|[\\w-]+\\s+\\S.*");
    private static final Pattern JFLEX_DIRECTIVE = line("\\s*%[a-z0-9]\\w*([\\s{].*)?");
    private static final Pattern JFLEX_MACRO = line("\\w+\\s+=.*|\\w+=(?!.*\\s\\{(?!\\w+})|.*\\s.*;$).*");
    private static final Pattern JFLEX_RULE = line("(?!\\s*(public|private|static|void|int)\\s).*\\s\\{.*");
    private static final Pattern LEX_RULE = line("[^\\s%].*");

    /** Only a line feed ends a line of a spec, where Java's dot would also stop at U+2028. */
    private static Pattern line(String regex) {
        return Pattern.compile(regex, Pattern.UNIX_LINES);
    }

    /**
     * Tells the layout from the first line that only one of them allows. Neither the extension nor the count of {@code
     * %%} lines settles it.
     */
    public static ScannerDialect of(SourceFile file) {
        Cursor cursor = new Cursor(file);
        List<String> first = section(cursor);
        List<String> second = section(cursor);
        if (cursor.atEnd()) {
            return LEX;
        }
        return byFirstSection(first)
                .or(() -> bySecondSection(second))
                .orElse(section(cursor).stream().limit(1).anyMatch(JFLEX_RULE.asMatchPredicate()) ? JFLEX : LEX);
    }

    private static Optional<ScannerDialect> byFirstSection(List<String> lines) {
        if (lines.stream().anyMatch(line -> line.startsWith("%"))) {
            return Optional.of(LEX);
        }
        for (String line : lines) {
            if (JAVA_HEADER.matcher(line).matches() || JAVA_TYPE.matcher(line).matches()) {
                // Indented lines are code to Lex too, so there the next section decides.
                return Character.isWhitespace(line.charAt(0)) ? Optional.empty() : Optional.of(JFLEX);
            } else if (LEX_DECLARATION.matcher(line).matches()) {
                return Optional.of(LEX);
            }
        }
        return Optional.empty();
    }

    private static Optional<ScannerDialect> bySecondSection(List<String> lines) {
        boolean inCode = false;
        for (String line : lines) {
            if (inCode || line.strip().startsWith("%{")) {
                inCode = !line.contains("%}");
            } else if (JFLEX_DIRECTIVE.matcher(line).matches()
                    || JFLEX_MACRO.matcher(line).matches()) {
                return Optional.of(JFLEX);
            } else if (LEX_RULE.matcher(line).matches()) {
                return Optional.of(LEX);
            }
        }
        return Optional.empty();
    }

    /** The lines up to the next {@code %%}, without the comments that open them. The cursor moves past the mark. */
    private static List<String> section(Cursor cursor) {
        List<String> lines = new ArrayList<>();
        for (cursor.skipFormFeeds(); !cursor.atEnd() && !cursor.skip("%%"); cursor.skipFormFeeds()) {
            int start = cursor.offset();
            cursor.skipWhile(c -> c == ' ' || c == '\t');
            if (cursor.at("/*") || cursor.at("//")) {
                cursor.codeToken();
                start = cursor.offset();
            }
            cursor.restOfLine();
            String line = cursor.from(start).text().stripTrailing();
            if (!line.isEmpty()) {
                lines.add(line.substring(0, Math.min(line.length(), 200)));
            }
            cursor.next();
        }
        return lines;
    }
}
