package org.yaccoon.lex.emit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.yaccoon.lex.automaton.Dfa;
import org.yaccoon.lex.regex.CodePointSet;

/**
 * A DFA state as direct code sees it, which is one {@code char} at a time and never a surrogate.
 *
 * @param loop the characters on which the state stays as it is
 * @param edges the characters that lead to other states
 * @param tunnel a state that does as this one on all other characters, and takes over without consuming one. The states
 *     within a keyword tunnel to the identifier's loop, which leaves each of them a single test.
 * @param isFinal whether the DFA has no way on from here, so that the next character need not be known
 */
record DirectState(int id, CodePointSet loop, List<Edge> edges, OptionalInt tunnel, boolean isFinal) {
    private static final CodePointSet PLAIN_CHARS =
            CodePointSet.range(0, Character.MAX_VALUE).minus(CodePointSet.SURROGATES);

    /** A set with more members than this gets a test of its own, and not a case for each. */
    private static final int MOST_CASES_PER_EDGE = 12;

    private static final int FEWEST_SWITCHED_EDGES = 4;

    record Edge(CodePointSet chars, int target) {}

    static DirectState of(Dfa dfa, int state) {
        int tunnel = tunnel(dfa, state);
        Map<Integer, CodePointSet.Builder> sets = new LinkedHashMap<>();
        for (int charClass = 0; charClass < dfa.alphabet().size(); charClass++) {
            int target = dfa.next(state, charClass);
            if (target >= 0 && (tunnel < 0 || target != dfa.next(tunnel, charClass))) {
                sets.computeIfAbsent(target, unused -> new CodePointSet.Builder())
                        .addAll(dfa.alphabet().members(charClass));
            }
        }
        CodePointSet loop = CodePointSet.EMPTY;
        List<Edge> edges = new ArrayList<>();
        for (Map.Entry<Integer, CodePointSet.Builder> entry : sets.entrySet()) {
            CodePointSet chars = entry.getValue().build().intersection(PLAIN_CHARS);
            if (entry.getKey() == state) {
                loop = chars;
            } else if (!chars.isEmpty()) {
                edges.add(new Edge(chars, entry.getKey()));
            }
        }
        return new DirectState(
                state,
                loop,
                edges,
                tunnel < 0 ? OptionalInt.empty() : OptionalInt.of(tunnel),
                sets.isEmpty() && tunnel < 0);
    }

    /** Only a state without a loop tunnels, and only to one with a loop, so tunnels never chain. */
    private static int tunnel(Dfa dfa, int state) {
        if (loops(dfa, state)) {
            return -1;
        }
        for (int charClass = 0; charClass < dfa.alphabet().size(); charClass++) {
            int target = dfa.next(state, charClass);
            if (target >= 0 && dfa.next(target, charClass) == target && canStandIn(dfa, target, state)) {
                return target;
            }
        }
        return -1;
    }

    static boolean loops(Dfa dfa, int state) {
        for (int charClass = 0; charClass < dfa.alphabet().size(); charClass++) {
            if (dfa.next(state, charClass) == state) {
                return true;
            }
        }
        return false;
    }

    /** It must accept the same rule or none, stop wherever the state stops, and save more tests than it leaves. */
    private static boolean canStandIn(Dfa dfa, int standIn, int state) {
        if (dfa.rule(standIn) >= 0 && dfa.rule(standIn) != dfa.rule(state)) {
            return false;
        }
        int saved = 0;
        for (int charClass = 0; charClass < dfa.alphabet().size(); charClass++) {
            int target = dfa.next(state, charClass);
            if (target < 0 && dfa.next(standIn, charClass) >= 0) {
                return false;
            }
            saved += target < 0 ? 0 : target == dfa.next(standIn, charClass) ? 1 : -1;
        }
        return saved > 0;
    }

    /** The edges that go into a {@code switch}: none unless there are several with few characters. */
    static List<Edge> switched(List<Edge> edges) {
        List<Edge> small = edges.stream()
                .filter(edge -> edge.chars().size() <= MOST_CASES_PER_EDGE)
                .toList();
        return small.size() < FEWEST_SWITCHED_EDGES ? List.of() : small;
    }

    /** The targets of the edges and the tunnel. */
    List<Integer> successors() {
        List<Integer> successors = new ArrayList<>();
        edges.forEach(edge -> successors.add(edge.target()));
        tunnel.ifPresent(successors::add);
        return successors;
    }

    /** Bytes of bytecode that the state's code takes at most, if it loads, tests, saves and jumps in the longest ways. */
    int size(boolean savesMarks) {
        List<Edge> switched = switched(edges);
        int size = (savesMarks ? 15 : 7)
                + (loop.isEmpty() ? 0 : 38)
                + (edges.isEmpty() ? 0 : 5)
                + (switched.isEmpty() ? 0 : 20);
        for (Edge edge : edges) {
            boolean isCase = !switched.isEmpty() && edge.chars().size() <= MOST_CASES_PER_EDGE;
            int test = isCase ? 12 * edge.chars().size() : CharTests.size(edge.chars());
            size += test + 8 + (savesMarks ? 8 : 0);
        }
        return size;
    }
}
