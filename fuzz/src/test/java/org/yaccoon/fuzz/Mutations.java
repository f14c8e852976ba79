package org.yaccoon.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Seeded variants of the project's own specs and programs, each a few words or lines away from its model. */
final class Mutations {
    private static final Pattern WORD = Pattern.compile("(?s)%?\\w+|%[%{}]|.");
    private static final Pattern LINE = Pattern.compile(".*\\n?");

    private final List<String> models = new ArrayList<>();

    Mutations(Target target) throws IOException {
        switch (target) {
            case GRAMMAR -> addModels("../generator/src/test/resources", ".y");
            case LEX -> addModels("../generator/src/test/resources", ".l");
            case JFLEX -> addModels("../generator/src/test/resources", ".flex");
            case COOL -> addModels("../samples/cool/programs", ".cl");
            case PASCAL -> addModels("../samples/pascal/programs", ".pas");
            default -> addModels("src/test/resources/inputs/" + target, "");
        }
    }

    private void addModels(String folder, String extension) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (file.toString().endsWith(extension)) {
                    models.add(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
                }
            }
        }
    }

    String text(int seed) {
        Random random = new Random(new Random(seed).nextLong());
        String text = pick(models, random);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            Pattern unit = random.nextInt(3) == 0 ? LINE : WORD;
            List<String> pieces = split(text, unit);
            int at = random.nextInt(pieces.size());
            String other = pick(split(random.nextBoolean() ? text : pick(models, random) + "\n", unit), random);
            switch (random.nextInt(9)) {
                case 0, 1 -> pieces.remove(at);
                case 2, 3, 4 -> pieces.add(at, other);
                case 5, 6 -> pieces.set(at, other);
                case 7 -> Collections.swap(pieces, at, random.nextInt(pieces.size()));
                default -> pieces.subList(at, pieces.size()).clear();
            }
            text = String.join("", pieces);
        }
        return text;
    }

    private static List<String> split(String text, Pattern unit) {
        return new ArrayList<>(
                unit.matcher(text).results().map(MatchResult::group).toList());
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
