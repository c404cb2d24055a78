package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;

/** Which series each relation reads, and which relations read each series. */
@API(status = INTERNAL)
public final class Dependencies {
    /** One end of a dependency, which is lagged if it never acts within the period. */
    public record Link(String series, boolean lagged) {}

    private final Map<String, List<Link>> inputs = new HashMap<>();
    private final Map<String, List<Link>> users = new HashMap<>();

    public Dependencies(Model model) {
        for (Relation relation : model.relations()) {
            Expr whole = relation instanceof Equation equation
                    ? Exprs.plus(relation.gap(), equation.then().orElse(Exprs.ZERO))
                    : relation.gap();
            Set<String> current = References.unlagged(whole);
            References.names(whole).stream()
                    .filter(name -> !name.equals(relation.variable()))
                    .forEach(name -> {
                        inputs.computeIfAbsent(relation.variable(), unused -> new ArrayList<>())
                                .add(new Link(name, !current.contains(name)));
                        users.computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(new Link(relation.variable(), !current.contains(name)));
                    });
        }
    }

    public List<Link> inputsOf(String variable) {
        return inputs.getOrDefault(variable, List.of());
    }

    public List<Link> usersOf(String series) {
        return users.getOrDefault(series, List.of());
    }
}
