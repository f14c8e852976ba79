package org.yaccoon.codegen;

import java.util.Comparator;
import java.util.List;
import org.yaccoon.source.SourceFile;
import org.yaccoon.source.UserCode;

/**
 * One generated file.
 *
 * @param packageName empty for the unnamed package
 * @param clashes the names from the spec that the class also needs for itself; with any, it does not compile
 */
public record JavaSource(
        String packageName, String className, String text, SourceFile spec, SourceMap map, List<String> clashes) {
    public String qualifiedName() {
        return packageName.isEmpty() ? className : packageName + "." + className;
    }

    /** Where the file belongs below a source root, with {@code /} between folders. */
    public String path() {
        return qualifiedName().replace('.', '/') + ".java";
    }

    /** This source with parts of its own text replaced. The edits may come in any order, but must not overlap. */
    public JavaSource edited(List<UserCode.Edit> edits) {
        List<UserCode.Edit> inOrder = edits.stream()
                .sorted(Comparator.comparingInt(edit -> edit.span().start()))
                .toList();
        SplicedText out = new SplicedText();
        int copied = 0;
        for (UserCode.Edit edit : inOrder) {
            out.copy(this, copied, edit.span().start());
            out.replace(this, edit);
            copied = edit.span().end();
        }
        out.copy(this, copied, text.length());
        return new JavaSource(packageName, className, out.text(), spec, out.map(), clashes);
    }
}
