package fairweather.numerics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The strongly connected components of a directed graph, by Tarjan's (1972) method without recursion. */
public final class StrongComponents {
    private final int[][] needs;
    private final int[] discovered;
    private final int[] lowest;
    private final int[] nextEdge;
    private final boolean[] open;
    private final Deque<Integer> pending = new ArrayDeque<>();
    private final List<int[]> components = new ArrayList<>();
    private int clock;

    private StrongComponents(int[][] needs) {
        this.needs = needs;
        discovered = new int[needs.length];
        lowest = new int[needs.length];
        nextEdge = new int[needs.length];
        open = new boolean[needs.length];
    }

    /**
     * The components, each after all that it needs, with its nodes in ascending order.
     *
     * @param needs for each node, the nodes that it has edges to
     */
    public static List<int[]> of(int[][] needs) {
        StrongComponents search = new StrongComponents(needs);
        for (int node = 0; node < needs.length; node++) {
            if (search.discovered[node] == 0) {
                search.explore(node);
            }
        }
        return search.components;
    }

    /** The components of a graph of named nodes, each after all that it needs. Names that are not keys are ignored. */
    public static List<List<String>> of(Map<String, ? extends Collection<String>> needs) {
        List<String> names = needs.keySet().stream().sorted().toList();
        int[][] edges = names.stream()
                .map(name -> requireNonNull(needs.get(name)).stream()
                        .mapToInt(needed -> Collections.binarySearch(names, needed))
                        .filter(index -> index >= 0)
                        .sorted()
                        .toArray())
                .toArray(int[][]::new);
        return of(edges).stream()
                .map(component -> Arrays.stream(component).mapToObj(names::get).toList())
                .toList();
    }

    private void explore(int root) {
        Deque<Integer> path = new ArrayDeque<>();
        enter(root, path);
        while (!path.isEmpty()) {
            int node = path.element();
            if (nextEdge[node] < needs[node].length) {
                int next = needs[node][nextEdge[node]++];
                if (discovered[next] == 0) {
                    enter(next, path);
                } else if (open[next]) {
                    lowest[node] = Math.min(lowest[node], discovered[next]);
                }
                continue;
            }
            path.pop();
            if (lowest[node] == discovered[node]) {
                close(node);
            } else {
                lowest[path.element()] = Math.min(lowest[path.element()], lowest[node]);
            }
        }
    }

    private void enter(int node, Deque<Integer> path) {
        discovered[node] = ++clock;
        lowest[node] = clock;
        open[node] = true;
        pending.push(node);
        path.push(node);
    }

    private void close(int root) {
        IntStream.Builder members = IntStream.builder();
        while (open[root]) {
            int member = pending.pop();
            open[member] = false;
            members.add(member);
        }
        components.add(members.build().sorted().toArray());
    }
}
