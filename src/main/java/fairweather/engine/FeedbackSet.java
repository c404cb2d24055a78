package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.numerics.StrongComponents;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds few variables that break every loop of a dependency graph.
 *
 * <p>The contractions of Levy and Low (1988) lose nothing. When none applies, the variable with the
 * most paths through it is taken, and at the end any choice that proved needless is dropped.
 */
final class FeedbackSet {
    /** Dropping needless choices takes time in proportion to their number times the graph's size. */
    private static final int MOST_TO_REVIEW = 200;

    private final NavigableMap<String, Vertex> vertices = new TreeMap<>();
    private final Deque<Vertex> unsettled = new ArrayDeque<>();
    private final List<String> chosen = new ArrayList<>();

    private static final class Vertex {
        final String name;
        final Set<Vertex> needs = new LinkedHashSet<>();
        final Set<Vertex> neededBy = new LinkedHashSet<>();

        Vertex(String name) {
            this.name = name;
        }

        void link(Vertex needed) {
            needs.add(needed);
            needed.neededBy.add(this);
        }
    }

    private FeedbackSet(Map<String, Set<String>> needs) {
        needs.keySet().forEach(name -> vertices.put(name, new Vertex(name)));
        vertices.forEach((name, vertex) -> requireNonNull(needs.get(name)).stream()
                .sorted()
                .map(vertices::get)
                .filter(Objects::nonNull)
                .forEach(vertex::link));
        unsettled.addAll(vertices.values());
    }

    /** In alphabetical order. Names that are needed but are not keys are ignored. */
    static List<String> of(Map<String, Set<String>> needs) {
        List<String> chosen = new FeedbackSet(needs).choose();
        if (chosen.size() > 1 && chosen.size() <= MOST_TO_REVIEW) {
            for (int i = chosen.size() - 1; i >= 0; i--) {
                String candidate = chosen.remove(i);
                if (hasLoop(needs, chosen)) {
                    chosen.add(i, candidate);
                }
            }
        }
        return chosen.stream().sorted().toList();
    }

    private static boolean hasLoop(Map<String, Set<String>> needs, List<String> without) {
        Map<String, Set<String>> rest = new HashMap<>(needs);
        without.forEach(rest::remove);
        return StrongComponents.of(rest).size() < rest.size()
                || rest.entrySet().stream().anyMatch(entry -> entry.getValue().contains(entry.getKey()));
    }

    private List<String> choose() {
        while (!vertices.isEmpty()) {
            if (unsettled.isEmpty()) {
                take(Collections.max(
                        vertices.values(),
                        Comparator.comparingLong(vertex -> (long) vertex.needs.size() * vertex.neededBy.size())));
            } else {
                contract(unsettled.remove());
            }
        }
        return chosen;
    }

    private void contract(Vertex vertex) {
        if (!vertices.containsKey(vertex.name)) {
            return;
        }
        if (vertex.needs.contains(vertex)) {
            take(vertex);
        } else if (vertex.needs.size() <= 1 || vertex.neededBy.size() <= 1) {
            remove(vertex);
            vertex.neededBy.forEach(user -> vertex.needs.forEach(user::link));
        }
    }

    private void take(Vertex vertex) {
        chosen.add(vertex.name);
        vertex.needs.remove(vertex);
        vertex.neededBy.remove(vertex);
        remove(vertex);
    }

    private void remove(Vertex vertex) {
        vertices.remove(vertex.name);
        vertex.needs.forEach(needed -> needed.neededBy.remove(vertex));
        vertex.neededBy.forEach(user -> user.needs.remove(vertex));
        unsettled.addAll(vertex.needs);
        unsettled.addAll(vertex.neededBy);
    }
}
