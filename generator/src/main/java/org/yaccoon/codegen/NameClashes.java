package org.yaccoon.codegen;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/**
 * Finds the names that a generated class uses for two things, one of which a spec must have chosen. It reads the class
 * itself, so that no list of our own names has to be kept in step with the emitters.
 */
final class NameClashes {
    /** Every class that we name is in a package that begins with one of these. */
    private static final Set<String> PACKAGES = Set.of("java", "org");

    private static final Set<String> NO_CLASS = Set.of("var", "yield", "record", "sealed", "permits");

    private final List<String> found = new ArrayList<>();

    private NameClashes() {}

    /** {@code imported} are the simple names of the generator's own imports. */
    static List<String> of(TypeSpec type, List<String> imported) {
        NameClashes clashes = new NameClashes();
        Set<String> taken = new HashSet<>(imported);
        taken.addAll(NO_CLASS);
        clashes.inClass(type, taken);
        return clashes.found.stream().distinct().toList();
    }

    private void inClass(TypeSpec type, Set<String> outerClasses) {
        Set<String> classes = new HashSet<>(outerClasses);
        declare(type.name(), classes);
        // A field would hide a nested class of its name in an expression.
        Set<String> members = new HashSet<>();
        for (TypeSpec nested : type.typeSpecs()) {
            members.add(nested.name());
            inClass(nested, classes);
        }
        for (FieldSpec field : type.fieldSpecs()) {
            if (!field.name().equals(Splicer.STAND_IN)) {
                declare(field.name(), members);
            }
        }
        type.methodSpecs().forEach(method -> inMethod(method, members));
    }

    /** A parameter that a spec names is a field as well, and belongs to a public method. */
    private void inMethod(MethodSpec method, Set<String> fields) {
        Set<String> parameters = new HashSet<>();
        for (ParameterSpec parameter : method.parameters()) {
            String name = parameter.name();
            declare(name, parameters);
            if (method.modifiers().contains(Modifier.PUBLIC) && fields.contains(name) && declaresLocal(method, name)) {
                found.add(name);
            }
        }
    }

    private static boolean declaresLocal(MethodSpec method, String name) {
        return Pattern.compile("\\.[A-Z]\\w* " + Pattern.quote(name) + "( =|\\))")
                .matcher(method.code().toString())
                .find();
    }

    private void declare(String name, Set<String> scope) {
        if (!scope.add(name) || PACKAGES.contains(name)) {
            found.add(name);
        }
    }
}
