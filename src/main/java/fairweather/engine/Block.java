package fairweather.engine;

import static java.util.Objects.requireNonNull;

import fairweather.language.Model;
import fairweather.numerics.StrongComponents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Variables that must be solved together.
 *
 * @param feedback those that are guessed and iterated on; none for a single equation that needs no iteration
 * @param recursive the others, each of which follows from the feedback variables and those before it
 */
public record Block(List<String> feedback, List<String> recursive) {
    /** A model's blocks, each after all that it needs. The order of its text plays no part. */
    public static List<Block> of(Model model) {
        return of(Rule.of(model, new ScenarioRules(List.of())));
    }

    static List<Block> of(Map<String, Rule> rules) {
        Map<String, Set<String>> needs = new HashMap<>();
        rules.forEach((name, rule) -> needs.put(name, rule.needs()));
        List<Block> blocks = new ArrayList<>();
        for (List<String> members : StrongComponents.of(needs)) {
            Map<String, Set<String>> inside = new HashMap<>();
            members.forEach(name -> inside.put(name, requireNonNull(needs.get(name))));
            List<String> feedback = FeedbackSet.of(inside);
            feedback.forEach(inside::remove);
            blocks.add(new Block(
                    feedback,
                    StrongComponents.of(inside).stream().flatMap(List::stream).toList()));
        }
        return blocks;
    }

    public boolean isSimultaneous() {
        return !feedback.isEmpty();
    }

    /** In the order in which one sweep computes them. */
    public List<String> variables() {
        return Stream.concat(recursive.stream(), feedback.stream()).toList();
    }
}
